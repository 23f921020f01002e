"""Where the rules and templates that ship with the product lie."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries both folders inside the package; a checkout keeps them at its top.
_ROOT = _PACKAGE if (_PACKAGE / "rules").is_dir() else _PACKAGE.parents[1]

RULES = _ROOT / "rules"
TEMPLATES = _ROOT / "templates"
TRANSLATIONS = _ROOT / "translations"
