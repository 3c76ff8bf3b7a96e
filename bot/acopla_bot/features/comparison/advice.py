"""Which of several kinds to take for a machine, and why."""

from collections.abc import Sequence

from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import family_label, load_name
from acopla_bot.ui.screen import bold, lines
from acopla_core.catalogue import Family
from acopla_core.choice import best_kind, has_shocks
from acopla_core.terms import Load


def recommendation(t: Localizer, families: Sequence[Family], load: Load) -> str:
    best = best_kind(families, load)
    others = [each for each in families if each is not best]
    names = {"load": load_name(t, load), "others": t.all_of(*(each.id for each in others))}
    if has_shocks(load) and best.cushioning > min(each.cushioning for each in others):
        reason = t("It is a {load}, and this kind cushions shocks and vibration better.", **names)
    elif not best.lubrication and all(each.lubrication for each in others):
        reason = t("It is a {load}, and this kind needs no grease, unlike {others}.", **names)
    else:
        reason = t("It is a {load}: either would do, and this is the simpler, usual one.", **names)
    return lines(
        bold(t("I would go with {family}.", family=family_label(t, best.id))),
        f"{reason} {t('That is general practice, not the maker’s word.')}",
    )
