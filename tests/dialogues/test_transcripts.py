"""Each .txt file here is a whole conversation: what was typed, and all of each reply.

A line that starts with "> " is typed, "> [Label]" is tapped, and "> >> " is forwarded. After either
"> " or "> >> ", a 🎤 marks a voice note, in which a word that starts with ~ is heard poorly.
A file's name ends in its language. The shop's list, prices.csv, is loaded first.
To rewrite the replies after a change that was meant, run with REWRITE_TRANSCRIPTS=1, and read the difference.
"""

import os
from pathlib import Path

import pytest

from tests.support.talk import Talk

HERE = Path(__file__).parent


def replayed(transcript, language):
    talk = Talk(language)
    talk.load_prices((HERE / "prices.csv").read_bytes())
    for line in transcript.splitlines():
        if line.startswith("> "):
            said = line.removeprefix("> ")
            if said.startswith("["):
                talk.tap(said.strip("[]"))
            elif said.startswith(("🎤 ", ">> 🎤 ")):
                forwarded, _, note = said.partition("🎤 ")
                talk.speak(note, forwarded_from="Ana Souza" if forwarded else None)
            elif said.startswith(">> "):
                talk.forward(said.removeprefix(">> ").replace("\\n", "\n"))
            else:
                talk.say(said.replace("\\n", "\n"))
            yield f"{line}\n\n{talk.whole_reply}\n"


@pytest.mark.parametrize("path", sorted(HERE.glob("*.txt")), ids=lambda path: path.stem)
def test_a_conversation(path):
    transcript = path.read_text("utf-8")
    now = "\n".join(replayed(transcript, path.suffixes[0][1:])).replace("\xa0", " ")
    if os.environ.get("REWRITE_TRANSCRIPTS"):
        path.write_text(now, "utf-8")
    assert now == transcript
