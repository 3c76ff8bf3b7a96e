import os

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.support")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=200,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# A developer's own token or database must never reach a test.
for name in [name for name in os.environ if name.startswith("ACOPLA_")]:
    del os.environ[name]
