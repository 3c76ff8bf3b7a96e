from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict


class Value(BaseModel):
    """Frozen, and stored in users' databases: add fields with defaults, and rename none."""

    # A validator is built on first use: most people never make a quote or align a shaft.
    model_config = ConfigDict(frozen=True, defer_build=True)

    def but(self, **changes: Any) -> Self:
        """Itself, if it already holds these very values."""
        held = vars(self)
        for name, value in changes.items():
            if held[name] is not value:
                return self.model_copy(update=changes)
        return self


class Remembered(Value):
    """A feature's own state in a conversation: that of a task, or a note that it keeps."""

    kind: ClassVar[str]  # What it is stored under, so it never changes once released.

    def stored(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)
