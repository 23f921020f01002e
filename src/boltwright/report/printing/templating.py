"""Fills a template. A user's own run in Jinja2's sandbox, and read nothing outside their folder."""

import marshal
from collections.abc import Callable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from boltwright.files.cache import cached
from boltwright.files.text import MEGABYTE, decode, file_within, read_bytes
from boltwright.language.speaking import Language, current
from boltwright.report.printing.template_language import Translating
from boltwright.resources import TEMPLATES

_BUILT_IN = "builtin/"  # lets a template extend the one that it replaces


class _Compiled(jinja2.Environment):
    """For the built-in templates, which take longer to compile than to fill."""

    def compile(self, source: Any, name: Any = None, filename: Any = None, *_: Any) -> Any:
        def code() -> bytes:
            return marshal.dumps(super(_Compiled, self).compile(source, name, filename))

        return marshal.loads(cached(["template", jinja2.__version__, filename, source], code))


def filled(template: str, content: Mapping[str, Any], own: Path | None = None) -> str:
    return _environment(own, current()).get_template(template).render(content)


@lru_cache(maxsize=8)
def _environment(own: Path | None, language: Language) -> jinja2.Environment:
    """One for each language, since it keeps what an imported template has set."""
    return (_Compiled if own is None else ImmutableSandboxedEnvironment)(
        loader=jinja2.FunctionLoader(_finder(own)),
        extensions=[Translating],
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _finder(own: Path | None) -> Callable[[str], tuple[str, str, None] | None]:
    def find(name: str) -> tuple[str, str, None] | None:
        for folder in [TEMPLATES] if own is None or name.startswith(_BUILT_IN) else [own, TEMPLATES]:
            path = file_within(folder, folder / name.removeprefix(_BUILT_IN))
            if path.is_file():
                return decode(read_bytes(path, MEGABYTE), str(path)), str(path), None
        return None

    return find
