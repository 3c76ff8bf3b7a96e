"""A machine's name as it is cut to fit a column: COMPR. PARAFUSO, PEN. VIBR."""

import re
from functools import lru_cache

from acopla_bot.reading.duty.machine_names import spelt
from acopla_core.catalogue import catalogue
from acopla_core.words import fold, linking_words


@lru_cache(maxsize=4096)
def spelt_out(text: str) -> tuple[str, ...]:
    """The machines with the fullest name that it fits, unless whole words give as full a one."""
    typed = [
        each
        for each in re.findall(r"([a-z]{3,})(\.?)", fold(text[:100]))
        if each[0] not in linking_words()
    ]
    whole = {spelt(word)[0] for word, _ in typed}
    cut = [(word, dot) for word, dot in typed if dot or (len(word) > 3 and not spelt(word)[0])]
    if not cut:
        return ()
    fits: dict[tuple[int, bool], dict[str, None]] = {}
    for key, meaning in catalogue().machines.meanings.items():
        lacking = key - whole
        # Without its dot, a word may be whole, and some other thing's name.
        starts = [word for word, dot in cut if dot or len(key) > 1]
        used = {next((each for each in starts if word.startswith(each)), "") for word in lacking}
        if "" not in used and len(used) == len(lacking):
            ids = dict.fromkeys(each.id for each in meaning.machines)
            fits.setdefault((len(key), not lacking), {}).update(ids)
    best = max(fits, default=None)
    return tuple(fits[best]) if best and not best[1] else ()
