"""General practice in fitting and upkeep, which is not the makers' word."""

from functools import cache

from acopla_core.catalogue.files import DATA, Printed, read_toml


class Advice(Printed):
    topic: str
    text: str
    source: str
    procedures: tuple[str, ...] = ()  # It holds only for the families that are fitted so.


class _Practice(Printed):
    advice: tuple[Advice, ...]


@cache
def practice() -> tuple[Advice, ...]:
    return read_toml(DATA / "practice.toml", _Practice).advice


def advice_on(topic: str, procedure: str | None) -> list[Advice]:
    """With no procedure, that for every kind of coupling."""
    return [
        each
        for each in practice()
        if each.topic == topic
        and (not (procedure and each.procedures) or procedure in each.procedures)
    ]
