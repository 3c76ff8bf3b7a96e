"""Logs that can hold neither the token nor anything that a user wrote.

An exception's message can quote either, and so can a library's log line. So only Acopla's own
lines are printed, and of an exception only its type and where it was raised.
"""

import logging
import traceback


class DiscreetFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        ours = record.name.startswith("acopla")
        message = record.getMessage() if ours else f"logged at {record.filename}:{record.lineno}"
        lines = [f"{self.formatTime(record)} {record.levelname} {record.name}: {message}"]
        if record.exc_info and (error := record.exc_info[1]):
            lines.append(where_raised(error))
        return "\n".join(lines)


def where_raised(error: BaseException) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    places = [f"  at {frame.filename}:{frame.lineno} in {frame.name}" for frame in frames]
    return "\n".join([*places, f"  {type(error).__name__}"])


def start_logging() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("acopla_bot").setLevel(logging.INFO)
    logging.captureWarnings(True)
