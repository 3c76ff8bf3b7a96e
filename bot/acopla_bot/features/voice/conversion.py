"""Whisper's published weights into the 8-bit model that CTranslate2 runs, without PyTorch."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from safetensors import safe_open
from tokenizers import Tokenizer

Weights = Callable[[str], Any]


def convert(published: Path, converted: Path) -> None:
    shape, generation = (
        json.loads((published / name).read_text("utf-8"))
        for name in ("config.json", "generation_config.json")
    )
    spec = WhisperSpec(
        shape["encoder_layers"],
        shape["encoder_attention_heads"],
        shape["decoder_layers"],
        shape["decoder_attention_heads"],
    )
    _fill_encoder(spec.encoder, lambda name: _tensor(published, f"model.encoder.{name}"))
    _fill_decoder(spec.decoder, lambda name: _tensor(published, f"model.decoder.{name}"))
    spec.register_vocabulary(_vocabulary(published / "tokenizer.json", shape["vocab_size"]))
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.validate()
    spec.optimize(quantization="int8_float32")
    spec.save(str(converted))


def _tensor(published: Path, name: str) -> Any:
    """Whisper was trained in half precision, so that loses nothing. With the file opened afresh
    each time, it keeps the conversion under 1 GB."""
    with safe_open(published / "model.safetensors", "numpy") as file:
        return file.get_tensor(name).astype(np.float16)


def _fill_encoder(encoder: Any, weights: Weights) -> None:
    for name in ("conv1", "conv2"):
        _fill_linear(getattr(encoder, name), weights, name)
    _fill_layers(encoder, weights)


def _fill_decoder(decoder: Any, weights: Weights) -> None:
    decoder.embeddings.weight = decoder.projection.weight = weights("embed_tokens.weight")
    _fill_layers(decoder, weights)
    for n, layer in enumerate(decoder.layer):
        _fill_attention(layer.attention, weights, f"layers.{n}.encoder_attn", ("q", "k v", "out"))


def _fill_layers(half: Any, weights: Weights) -> None:
    """What the encoder and the decoder have in common."""
    half.position_encodings.encodings = weights("embed_positions.weight")
    _fill_norm(half.layer_norm, weights, "layer_norm")
    for n, layer in enumerate(half.layer):
        _fill_attention(layer.self_attention, weights, f"layers.{n}.self_attn", ("q k v", "out"))
        _fill_linear(layer.ffn.linear_0, weights, f"layers.{n}.fc1")
        _fill_linear(layer.ffn.linear_1, weights, f"layers.{n}.fc2")
        _fill_norm(layer.ffn.layer_norm, weights, f"layers.{n}.final_layer_norm")


def _fill_attention(attention: Any, weights: Weights, name: str, stacks: tuple[str, ...]) -> None:
    _fill_norm(attention.layer_norm, weights, f"{name}_layer_norm")
    for linear, stack in zip(attention.linear, stacks, strict=True):
        _fill_linear(linear, weights, *(f"{name}.{each}_proj" for each in stack.split()))


def _fill_linear(linear: Any, weights: Weights, *names: str) -> None:
    """Several are stacked. Whisper's keys have no bias."""
    matrices = [weights(f"{name}.weight") for name in names]
    biases = [
        np.zeros(len(matrix), matrix.dtype) if name.endswith("k_proj") else weights(f"{name}.bias")
        for name, matrix in zip(names, matrices, strict=True)
    ]
    linear.weight, linear.bias = np.concatenate(matrices), np.concatenate(biases)


def _fill_norm(norm: Any, weights: Weights, name: str) -> None:
    norm.gamma, norm.beta = weights(f"{name}.weight"), weights(f"{name}.bias")


def _vocabulary(tokenizer: Path, size: int) -> list[str]:
    """Any ids beyond the tokeniser's own are timestamps, 20 ms apart."""
    ids = Tokenizer.from_file(str(tokenizer)).get_vocab()
    words = sorted(ids, key=ids.__getitem__)
    return words + [f"<|{n * 0.02:.2f}|>" for n in range(size - len(words))]
