"""The selection engine: pure, synchronous, and the only source of sizes.

These names are the public interface. Everything in the submodules may change.
"""

from acopla_core.catalogue import CatalogueError
from acopla_core.duty import Duty
from acopla_core.selection import select
from acopla_core.selection.result import Answer, Selection

__all__ = ["Answer", "CatalogueError", "Duty", "Selection", "select"]
