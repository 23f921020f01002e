"""Fills a user's templates in a process of their own, since Jinja2's sandbox bounds neither time nor memory."""

import dataclasses
import json
import os
import pickle
import re
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from jinja2 import TemplateSyntaxError
from markupsafe import Markup

from boltwright.errors import InputError, Location
from boltwright.files.text import MEGABYTE
from boltwright.language.speaking import ENGLISH, current, note_untranslated, noting_untranslated, said, speaking
from boltwright.report.printing.templating import filled

MAX_SECONDS = 1.0  # of processor time
MAX_SECONDS_PER_EQUATION = 0.002
MAX_BYTES = 450 * MEGABYTE
POLICY = (
    '<meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'\">"
)
_ACTIVE = re.compile(r"<(script|link|i?frame|object|embed|base|form)\b|http-equiv", re.IGNORECASE)
_REMEDY = "See docs/reports.md."


def filled_with_limits(template: str, content: Mapping[str, Any], own: Path) -> str:
    seconds = MAX_SECONDS + MAX_SECONDS_PER_EQUATION * len(content["equations"])
    # -P keeps the working folder, which may be a supplier's, off the module path.
    command, paths = [sys.executable, "-P", "-m", __name__], os.pathsep.join(filter(None, sys.path))
    language = None if current() is ENGLISH else current()
    order, answer = pickle.dumps((template, _plain(content), own, seconds, language)), None
    with suppress(subprocess.SubprocessError):
        environment = os.environ | {"PYTHONPATH": paths}
        done = subprocess.run(
            command, input=order, capture_output=True, check=True, env=environment, timeout=30 * seconds
        )
        answer = json.loads(done.stdout)
    if answer is None:
        cause = f"the templates need more than the limit of {seconds:.1f} s or {MAX_BYTES // MEGABYTE} MB"
        raise InputError.at(Location(str(own)), cause, _REMEDY)
    if "error" in answer:
        location = Location(answer["file"] or str(own), answer["line"])
        raise InputError.at(location, f"the template cannot be filled: {answer['error']}", _REMEDY)
    note_untranslated(answer["untranslated"])
    return _inert(answer["page"], own)


def _inert(page: str, own: Path) -> str:
    """Whatever the templates have left out, the browser first reads that it may run and fetch nothing."""
    page = page.replace(POLICY, "")
    if active := _ACTIVE.search(page):
        cause = f"the page holds '{active[0][:40]}', which could run or fetch something"
        raise InputError.at(Location(str(own)), cause, "Remove it from the template.")
    return f'<!DOCTYPE html>\n<meta charset="utf-8">\n{POLICY}\n{page.removeprefix("<!DOCTYPE html>")}'


def _plain(data: Any) -> Any:
    """Only texts, numbers and collections of them: a path, say, would let a template read any file."""
    if data is None or isinstance(data, Markup | bool):
        return data
    if isinstance(data, str):
        return str(said(data))
    for kind in (int, float):
        if isinstance(data, kind):
            return kind(data)
    if isinstance(data, Mapping):
        return {_plain(key): _plain(each) for key, each in data.items()}
    if isinstance(data, list | tuple):
        return [_plain(each) for each in data]
    if dataclasses.is_dataclass(data):
        names = [each.name for each in dataclasses.fields(data)]
        names += [name for name, each in vars(type(data)).items() if isinstance(each, property)]
        return SimpleNamespace(**{name: _plain(getattr(data, name)) for name in names})
    return data.item() if getattr(data, "ndim", None) == 0 else None


def _limit(seconds: float) -> None:
    if sys.platform != "win32":
        import resource
        import signal

        signal.setitimer(signal.ITIMER_PROF, seconds)  # its signal ends the process, even within one operation
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (MAX_BYTES, MAX_BYTES))


def _serve_order() -> None:
    template, content, own, seconds, language = pickle.load(sys.stdin.buffer)
    _limit(seconds)
    answer: dict[str, Any]
    try:
        with speaking(language or ENGLISH), noting_untranslated() as untranslated:
            answer = {"page": filled(template, content, own), "untranslated": list(untranslated)}
    except MemoryError:
        sys.exit(1)
    except TemplateSyntaxError as error:
        answer = {"error": str(error), "file": error.filename, "line": error.lineno}
    except Exception as error:
        answer = {"error": str(error)[:500], "file": "", "line": None}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    _serve_order()
