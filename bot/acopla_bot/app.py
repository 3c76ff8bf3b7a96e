"""The bot's features, in the order in which they are offered an event."""

from acopla_bot.conversation import confirming, router
from acopla_bot.conversation.feature import Features
from acopla_bot.conversation.privacy import private
from acopla_bot.features import (
    account,
    alignment,
    choice,
    comparison,
    diagnosis,
    facts,
    files,
    history,
    home,
    hub_drawing,
    identify,
    list_columns,
    motor_list,
    nameplate,
    other_makes,
    parts,
    prices,
    procedures,
    quotes,
    selection,
    sharing,
    shop,
    voice,
)

FEATURES = Features(
    router.FEATURE,
    confirming.FEATURE,
    selection.FEATURE,
    parts.FEATURE,
    facts.FEATURE,
    other_makes.FEATURE,
    comparison.FEATURE,
    choice.FEATURE,
    identify.FEATURE,
    procedures.FEATURE,
    alignment.FEATURE,
    diagnosis.FEATURE,
    hub_drawing.FEATURE,
    sharing.FEATURE,
    history.FEATURE,
    private(shop.FEATURE),  # Before the nameplate, which takes any other picture.
    nameplate.FEATURE,
    voice.FEATURE,
    private(quotes.FEATURE),
    files.FEATURE,  # Before the price list and the motor list, which it may hand a file to.
    private(prices.FEATURE),
    motor_list.FEATURE,
    list_columns.FEATURE,
    account.FEATURE,
    home.FEATURE,  # Last: it takes whatever is left.
)
