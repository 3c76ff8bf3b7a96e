"""A CNPJ or CPF, and a Pix key."""

import re

from stdnum.br import cnpj, cpf

_UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_EMAIL = re.compile(r"[!-?A-~]+@[a-z0-9-]+(?:\.[a-z0-9-]+)+")
_LONGEST_KEY = 77


def tax_id(text: str) -> str | None:
    """As it is printed, if its check digits hold."""
    return next(
        (str(each.format(text.upper())) for each in (cnpj, cpf) if each.is_valid(text.upper())),
        None,
    )


def pix_keys(text: str) -> list[str]:
    """Eleven bare digits can be a CPF or a phone."""
    text = text.strip().lower()
    if _UUID.fullmatch(text) or (_EMAIL.fullmatch(text) and len(text) <= _LONGEST_KEY):
        return [text]
    bare = re.sub(r"[ ()./-]", "", text).upper()
    phone = re.fullmatch(r"(?:\+?55)?([1-9]{2}9\d{8})", bare)
    as_a_phone = [f"+55{phone[1]}"] if phone and "." not in text else []
    return [bare] * bool(tax_id(bare) and "(" not in text) + as_a_phone
