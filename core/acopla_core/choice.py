"""Choosing between neighbouring sizes, and between kinds of coupling."""

from collections.abc import Sequence

from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.terms import Load


def neighbour(size: Size, step: int) -> Size | None:
    """That many sizes up its family, or down if negative. None beyond either end."""
    sizes = catalogue().families[size.family].sizes
    at = sizes.index(size) + step
    return sizes[at] if 0 <= at < len(sizes) else None


def has_shocks(load: Load) -> bool:
    return load in (Load.HEAVY, Load.VERY_HEAVY)


def best_kind(families: Sequence[Family], load: Load) -> Family:
    """General practice, and no maker's word: shocks call for the kind that cushions them best.

    Otherwise the least upkeep wins, and then the default order.
    """
    return min(
        families,
        key=lambda each: (-each.cushioning * has_shocks(load), bool(each.lubrication), each.rank),
    )
