"""The buttons by which one feature leads to another. A feature keeps its own beside its screens.

Old messages carry these values for ever, so none is renamed. `Tool` has those that act on a size.
"""

from enum import StrEnum


class Action(StrEnum):
    HOME = "home"
    HELP = "help"
    MORE_TOOLS = "more_tools"
    NEW = "new"

    RESULT = "result"
    CHANGE = "change"
    CALCULATION = "calculation"
    HUBS = "hubs"
    CUSTOMER = "customer"
    PDF = "pdf"
    SHARE = "share"
    LABEL = "label"
    QUOTE = "quote"
    QUOTE_THE_LIST = "quote_list"
    SIZE_THE_LIST = "size_list"
    COLUMNS = "columns"
    LOAD_PRICES = "load_prices"
    QUOTES = "quotes"
    SELLER = "seller"

    SHIMS = "shims"
    ALIGNED = "aligned"

    WHICH = "which"
    BROWSE = "browse"
    KINDS = "kinds"
    MEASURE = "measure"
    OTHER_MAKE = "other_make"
    COMPARE = "compare"
    DIAGNOSE = "diagnose"
