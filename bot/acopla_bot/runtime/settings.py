"""The operator's settings, from ACOPLA_* variables or a .env file. docs/operating.md lists them."""

import re
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator, Field, HttpUrl, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from acopla_bot.ui.complaint import Complaint
from acopla_core.catalogue import catalogue


class SettingsError(Complaint):
    """A setting is wrong, and the message says which."""


def _listed(value: object) -> object:
    return re.findall(r"[^\s,;\[\]\"']+", value) if isinstance(value, str) else value


Port = Annotated[int, Field(ge=1, le=65535)]
Users = Annotated[frozenset[int], Field(min_length=1)]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="ACOPLA_",
        env_file=".env",
        env_file_encoding="utf-8-sig",
        env_ignore_empty=True,
        extra="ignore",
        frozen=True,
    )

    token: SecretStr | None = None
    db: Path = Path("acopla.db")
    voice_model: Path = Path("~/.cache/acopla/whisper-small")
    api_url: HttpUrl = HttpUrl("https://api.telegram.org")
    pacing: bool = True
    families: Annotated[tuple[str, ...], NoDecode, BeforeValidator(_listed)] = ()
    allowed_users: Annotated[Users | None, NoDecode, BeforeValidator(_listed)] = None
    webhook_url: HttpUrl | None = None
    webhook_secret: SecretStr | None = None
    webhook_host: str = "127.0.0.1"
    webhook_port: Port = 8080
    metrics_host: str = "127.0.0.1"
    metrics_port: Port | None = None

    @field_validator("families")
    @classmethod
    def _known(cls, ids: tuple[str, ...]) -> tuple[str, ...]:
        return catalogue().family_ids(ids or catalogue().families)

    @field_validator("webhook_secret")
    @classmethod
    def _as_telegram_takes_it(cls, secret: SecretStr | None) -> SecretStr | None:
        if secret and not re.fullmatch(r"[A-Za-z0-9_-]{1,256}", secret.get_secret_value()):
            raise ValueError
        return secret


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        raise _complaint(str(error.errors()[0]["loc"][0])) from None
    except (OSError, UnicodeError):
        raise SettingsError(
            "Cannot read .env: it must be a readable file, saved as UTF-8."
        ) from None


def _complaint(setting: str) -> SettingsError:
    name = f"ACOPLA_{setting.upper()}"
    match setting:
        case "families":
            known = ", ".join(catalogue().families)
            return SettingsError("{name}: must be among {known}.", name=name, known=known)
        case "webhook_secret":
            return SettingsError(
                "{name}: may hold only letters, digits, _ and -, up to 256 of them.", name=name
            )
        case "allowed_users":
            return SettingsError(
                "{name}: must be numeric Telegram ids, with commas between.", name=name
            )
    return SettingsError("{name}: the value is not valid. See docs/operating.md.", name=name)
