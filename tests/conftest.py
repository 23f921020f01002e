import gc
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, max_examples=40, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# As the command line sets them, from the first import on and in the programs that the tests start.
gc.set_threshold(600_000)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_collection_finish():
    gc.freeze()  # the modules and the tests last, and need not be searched for garbage


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """One for each run, shared by its workers."""
    folder = tmp_path_factory.getbasetemp()
    os.environ["BOLTWRIGHT_CACHE"] = str((folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "cache")


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
