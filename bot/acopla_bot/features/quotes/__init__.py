"""A quote: its lines and terms, the text and the PDF."""

from acopla_bot.conversation.events import DetailsDone, Forwarded, OrderReceived, QuoteAsked
from acopla_bot.conversation.feature import (
    Command,
    Example,
    Feature,
    MenuButton,
    OnIntent,
    Purpose,
    Task,
)
from acopla_bot.conversation.router.rows import ISSUED
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.quotes import (
    afterwards,
    editing,
    issued_screens,
    issuing,
    lines,
    received,
    screens,
    seller,
    starting,
)
from acopla_bot.features.quotes.jobs import QuotePdf
from acopla_bot.features.quotes.stored import AskingField, Deciding, Quoting
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(
        Command(
            "quote",
            "Make a quote",
            lambda turn, text: starting.typed(turn, turn.parse(text)),
            rank=51,
        ),
    ),
    buttons={
        Action.QUOTE: starting.tapped,
        lines.MATCH: starting.tapped_match,
        Action.QUOTES: afterwards.listed,
        screens.OPEN: afterwards.opened,
        issued_screens.MARK: afterwards.mark,
        issued_screens.WITH_PIX: issuing.with_pix,
        screens.COPY: issuing.copy,
        screens.PDF: issuing.pdf,
        screens.TEXT: issuing.text,
        screens.EDIT: editing.ask,
        editing.PICK: editing.picked,
        screens.AMOUNT: editing.tapped_amount,
    },
    intents=(OnIntent(Intent.QUOTE, starting.typed, "Quote"), OnIntent(ISSUED, afterwards.typed)),
    tasks=(
        afterwards.MARKED,
        afterwards.WHICH_QUOTE,
        Task(
            Quoting,
            "the quote",
            editing.read,
            lambda turn, quoting: screens.quote(turn.t, quoting.quote),
            subjects=frozenset({Subject.SIZE, Subject.QUOTE_TERM, Subject.OTHER_MAKE}),
            intents=frozenset({Intent.QUOTE, Intent.PRICE}),
            restore=editing.restore,
        ),
        Task(
            Deciding,
            "the question about the quote",
            editing.read_answer,
            editing.question,
            subjects=frozenset({Subject.SIZE, Subject.QUOTE_TERM}),
            lasts=FOLLOW_UP_WINDOW,
            is_brief=True,
        ),
        Task(
            AskingField,
            "the question about the quote",
            editing.read_field,
            editing.field_question,
            subjects=frozenset({Subject.SIZE}),
            intents=frozenset({Intent.QUOTE, Intent.CARD}),
            mistake=editing.field_mistake,
            lasts=FOLLOW_UP_WINDOW,
            is_brief=True,
        ),
    ),
    events={
        QuoteAsked: starting.of_lines,
        OrderReceived: received.of_a_file,
        Forwarded: received.of_a_message,
        DetailsDone: seller.with_new_details,
    },
    jobs=(QuotePdf,),
    menu=(MenuButton("Quotes", (Action.QUOTES, ""), rank=95),),
    examples=(Example("quote 4 elements GR 82", Purpose.SELLING, rank=90),),
)
