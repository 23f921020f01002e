"""What the look of a PDF's pages depends on, besides the case."""

import hashlib
from functools import cache
from importlib import metadata
from pathlib import Path

from boltwright.resources import RULES, TEMPLATES, TRANSLATIONS

PROGRAM = "program"
_DISTRIBUTIONS = (
    "weasyprint",
    "pydyf",
    "fonttools",
    "typst",
    "pikepdf",
    "pillow",
    "markdown-it-py",
    "font-source-sans-pro",
)


def made_with() -> dict[str, str]:
    """typst brings the fonts of the equations. Without Pango this is an InputError, as making a PDF is."""
    from boltwright.report.printing.pdf import _weasyprint

    ffi = _weasyprint().text.ffi
    return {PROGRAM: program_digest(), "pango": str(ffi.pango.pango_version())} | {
        name: _version_of(name) for name in _DISTRIBUTIONS
    }


def _version_of(distribution: str) -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return "unknown"


@cache
def program_digest() -> str:
    """Of the code, the templates and the translations, less the version's number."""
    code = (path for path in Path(__file__).parents[1].rglob("*.py") if path.name != "version.py")
    files = [*code, *(path for path in TEMPLATES.rglob("*") if path.suffix in (".html", ".css", ".js"))]
    files += [*TRANSLATIONS.glob("*.po"), *RULES.glob("*/*.po")]
    digests = sorted(hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest() for path in files)
    return hashlib.sha256(b"".join(digests)).hexdigest()[:16]
