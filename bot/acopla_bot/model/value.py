from pydantic import BaseModel, ConfigDict


class Value(BaseModel):
    """Frozen, and stored in users' databases: add fields with defaults, and rename none."""

    model_config = ConfigDict(frozen=True)
