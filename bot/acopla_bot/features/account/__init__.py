"""A person's language, units, families and contact line, and erasing all that is stored of them."""

from acopla_bot.conversation.feature import Command, Feature, MenuButton
from acopla_bot.features.account import forget, handlers, screens

FEATURE = Feature(
    commands=(
        Command(
            "settings",
            "Families, units and contact",
            lambda turn, _: handlers.settings(turn),
            rank=60,
            without_a_slash=True,
        ),
        Command("language", "Change the language", handlers.language, rank=70),
        Command(
            "forget", "Erase all my data", lambda turn, _: forget.confirm_forget(turn), rank=100
        ),
    ),
    buttons={
        screens.SETTINGS: handlers.settings,
        screens.LANGUAGE: handlers.language,
        screens.FAMILIES: handlers.families,
        screens.UNIT: handlers.unit,
        screens.CONTACT: handlers.ask_contact,
        screens.FORGET: forget.forget,
    },
    tasks=(handlers.FAMILIES, handlers.CONTACT, forget.CONFIRMING),
    menu=(MenuButton("Settings", (screens.SETTINGS,), rank=120, under_more=True),),
)
