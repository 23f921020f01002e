"""pyHanko, which is an extra."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec

INSTALL = 'It is the extra boltwright[pades]. Install it with: pip install "pyhanko>=0.38"'


def is_installed() -> bool:
    return find_spec("pyhanko") is not None


@contextmanager
def quietly() -> Iterator[None]:
    """It logs a traceback for every certificate that it cannot trust, and warns of its own imports."""
    loggers = {logger: logger.level for logger in map(logging.getLogger, ("pyhanko", "pyhanko_certvalidator"))}
    with warnings.catch_warnings(action="ignore"):
        try:
            for logger in loggers:
                logger.setLevel(logging.CRITICAL)
            yield
        finally:
            for logger, level in loggers.items():
                logger.setLevel(level)
