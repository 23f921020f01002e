"""What a template says in the report's language: `{% trans %}`, `_`, `ngettext` and the filters.

A `trans` block may hold tags, and its translation may hold those and no others. `_` and `ngettext` take plain text.
"""

import re
from collections.abc import Callable
from typing import Any

from jinja2 import Environment, nodes, pass_context
from jinja2.ext import InternationalizationExtension
from jinja2.parser import Parser
from markupsafe import Markup, escape

from boltwright.language.speaking import current, decimals, filled_in, key_of, of_rule, said, translated

BLOCKS = {"gettext": "translated_block", "ngettext": "counted_block"}
_TAG = re.compile(r"(<[^<>]*>|&#?\w+;)")


class Translating(InternationalizationExtension):
    def __init__(self, environment: Environment) -> None:
        super().__init__(environment)
        environment.newstyle_gettext = True  # type: ignore[attr-defined]
        environment.globals.update(_=_text, ngettext=_counted_text, language_code=_language_code)
        environment.globals.update(language_is_built_in=lambda: current().is_built_in)
        environment.globals.update(translated_block=_block, counted_block=_counted_block)
        environment.filters.update(said=_late(said), of_rule=_late(of_rule), decimals=_late(_decimals))

    def _parse_block(self, parser: Parser, allow_pluralize: bool) -> tuple[list[str], str]:
        """Places are written {name}, as they are everywhere else."""
        names, text = super()._parse_block(parser, allow_pluralize)
        return names, key_of(text.replace("{", "{{").replace("}", "}}") % {name: f"{{{name}}}" for name in names})

    def _make_node(self, *arguments: Any, **named: Any) -> nodes.Output:
        output = super()._make_node(*arguments, **named)
        call = output.nodes[0]
        assert isinstance(call, nodes.Call) and isinstance(call.node, nodes.Name)
        call.node.name = BLOCKS.get(call.node.name, call.node.name)
        return output


def _late(function: Callable[[Any], str]) -> Callable[..., str]:
    """Jinja2 would apply a plain filter to a constant when it compiles, in whichever language came first."""
    return pass_context(lambda _, value: function(value))


def _language_code() -> str:
    return current().code.replace("_", "-")


def _decimals(value: object) -> str:
    return decimals(value if isinstance(value, str) else str(value))


def _text(template: str, /, **values: object) -> Markup:
    return Markup(filled_in(escape(translated(template)), values, escape))


def _counted_text(singular: str, plural: str, number: int, /, **values: object) -> Markup:
    return Markup(filled_in(escape(translated(singular, plural, number)), {"count": number, **values}, escape))


def _block(template: str, /, **values: object) -> Markup:
    return Markup(filled_in(_with_tags_of(translated(template), template), values, escape))


def _counted_block(singular: str, plural: str, number: int, /, **values: object) -> Markup:
    template = _with_tags_of(translated(singular, plural, number), singular, plural)
    return Markup(filled_in(template, {"count": number, "num": number, **values}, escape))


def _with_tags_of(translation: str, *english: str) -> str:
    if translation in english:
        return translation
    tags = set(_TAG.findall("".join(english)))
    return "".join(piece if piece in tags else escape(piece) for piece in _TAG.split(translation))
