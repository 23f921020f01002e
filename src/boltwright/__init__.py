"""Design-review reports for bolted joints, from declarative rules.

The names in `__all__` are the public interface; the modules below may change.
"""

from boltwright.api import evaluate, explain, load, load_project, render
from boltwright.errors import InputError
from boltwright.version import __version__

__all__ = ["InputError", "__version__", "evaluate", "explain", "load", "load_project", "render"]
