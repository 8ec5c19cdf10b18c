import gc
import math
import os
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The command sets these too. Threads would compete with the other workers, and there is little garbage to collect.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(200_000)

# Without bytecode, every process that a test starts would compile the whole package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

settings.register_profile(
    "seeded",
    max_examples=30,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def tmp_path(tmp_path_factory):
    """Pytest's own fixture numbers each folder by listing all the earlier ones, which is slow among thousands."""
    return Path(tempfile.mkdtemp(dir=tmp_path_factory.getbasetemp()))


@pytest.fixture(autouse=True)
def _plain_surroundings(tmp_path, monkeypatch):
    """Each test runs in an empty folder, in English, at the default width, and with no note that is timed."""
    monkeypatch.setattr("torsioncli.cli.running.QUIET_SECONDS", math.inf)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.delenv("COLUMNS", raising=False)
