"""`make locales`: brings every .po file here up to date with the code and the data."""

import ast
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from acopla_bot.app import FEATURES
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.other_makes import other_makes
from acopla_core.catalogue.practice import practice
from acopla_core.diagnosis import knowledge
from acopla_core.unsafe import unsafe_ideas

HERE = Path(__file__).parent
TRANSLATED = ("t", "Sentence", "Stop", "SettingsError", "DatabaseError", "CannotRun")
SOURCE_LANGUAGE = "en"
LISTED_IN_MACHINES_CSV = ("en", "pt")


def template(language: str) -> Catalog:
    """Babel's own extractor does not see calls inside f-strings, so the syntax tree is walked."""
    messages = Catalog()
    for path in sorted(
        path for top in ("bot", "core") for path in (HERE.parent / top).rglob("*.py")
    ):
        calls = (
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call)
        )
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            match ast.unparse(call.func).removeprefix("self.").removeprefix("turn."), call.args:
                case name, [ast.Constant(str(text)), *_] if name in TRANSLATED:
                    messages.add(text)
                case "t.plural", [ast.Constant(str(one)), ast.Constant(str(many)), *_]:
                    messages.add((one, many))
                case "t.in_context" | "in_context", [
                    ast.Constant(str(context)),
                    ast.Constant(str(text)),
                ]:
                    messages.add(text, context=context)
    for command in FEATURES.commands:
        messages.add(command.name, context="command")
    for text in (*_in_tables(), *_in_data(language)):
        messages.add(text)
    return messages


def _in_tables() -> Iterator[str]:
    for each in FEATURES.all:
        yield from (command.description for command in each.commands)
        yield from (entry.label for entry in each.menu)
        yield from (row.label for row in each.intents if row.label)
        yield from (task.name for task in each.tasks)
        yield from (example.typed for example in each.examples)


def _in_data(language: str) -> Iterator[str]:
    data = catalogue()
    for each in data.families.values():
        yield from filter(
            None,
            (
                each.kind,
                each.label,
                each.variant,
                each.materials,
                each.element,
                each.lubrication,
                each.table_advice,
                each.alignment_advice,
                *(model.kind for model in each.models),
            ),
        )
    yield from (text for each in other_makes().makes for text in (each.element, each.note) if text)
    yield from data.procedures.steps.values()
    yield from (each.text for each in practice())
    yield from knowledge().texts()
    yield from (
        text for each in unsafe_ideas().values() for text in (each.no, each.why, each.instead)
    )
    if language not in LISTED_IN_MACHINES_CSV:
        yield from (machine.en for machine in data.machines.by_id.values())


def update(path: Path) -> None:
    with path.open("rb") as file:
        messages = read_po(file, locale=path.stem)
    messages.update(template(path.stem.partition("_")[0]), no_fuzzy_matching=True)
    for message in messages:
        message.flags.clear()
        if path.stem == SOURCE_LANGUAGE:
            message.string = message.id
    header = (
        "# `make locales` adds new messages to this file and drops old ones.\n"
        f'msgid ""\nmsgstr ""\n"Language: {path.stem}\\n"\n'
        f'"Plural-Forms: {messages.plural_forms}\\n"\n'
        '"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    )
    with path.open("wb") as file:
        file.write(header.encode())
        write_po(
            file,
            messages,
            width=0,
            omit_header=True,
            ignore_obsolete=True,
            no_location=True,
            sort_output=True,
        )


if __name__ == "__main__":
    for each in HERE.glob("*.po"):
        update(each)
