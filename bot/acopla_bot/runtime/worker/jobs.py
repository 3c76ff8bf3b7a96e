"""A stored job back into its class, and into its file."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, SerializeAsAny

from acopla_bot.app import FEATURES
from acopla_bot.model.job import Job, JobInput, RenderedFile
from acopla_bot.runtime.store.database import read_beside
from acopla_core.duty import READ_BACK


def _of_its_kind(stored: Any) -> Any:
    if not isinstance(stored, dict):
        return stored
    if (kind := FEATURES.jobs.get(str(stored.get("kind")))) is None:
        raise ValueError("no feature has this kind of job")
    return kind.model_validate_json(json.dumps(stored), context=READ_BACK)


StoredJob = Annotated[SerializeAsAny[Job], BeforeValidator(_of_its_kind)]


def render(
    job: Job,
    database: Path,
    voice_model: Path,
    user_id: int,
    upload: bytes,
    progress: Callable[[str], None],
) -> RenderedFile:
    return job.render(
        JobInput(upload, partial(read_beside, database, user_id), progress, voice_model)
    )
