"""Symbols, numbers, conditions and pictures as running HTML text."""

import re
from base64 import b64encode
from functools import lru_cache

from markupsafe import Markup, escape

from boltwright.case.model import Picture
from boltwright.formula.precedence import needs_brackets
from boltwright.formula.tree import FUNCTIONS, Aggregate, IsGiven, Name, Number, Operation, Tree, Word
from boltwright.language.speaking import ENGLISH, _, current, decimals, of_choice, of_rule, said
from boltwright.report.wording.readings import Readings
from boltwright.units.display import Shown
from boltwright.units.unit import Unit

Piece = str | Shown
_TIMES_IN_A_MOMENT = re.compile(r"(\d (?:k?N|lbf))\*(?=(?:mm?|in|ft)\b)")
_NAME_IN_HTML = re.compile(
    r"<code>.*?</code>|<[^>]*>|(?<!\w)&#39;.*?&#39;|(?<![\w.&])(?P<name>[A-Za-z]\w*(?:\.[A-Za-z]\w*)?)"
)
_OVER_A_LIST = {"smallest": "min", "largest": "max", "sum": "Σ"}
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "*": "·"}


def anchor(kind: str, name: str) -> str:
    """An id that is safe in HTML, in PDF and in the typesetter's source."""
    return f"{kind}-" + re.sub(r"[^A-Za-z0-9_.]", lambda match: f"-{ord(match[0]):x}", name)


@lru_cache(maxsize=256)
def unit_html(unit: Unit) -> Markup:
    written = unit.written(times="·", power="{}<sup>{}</sup>", inverse="{}<sup>−{}</sup>")
    return Markup(f'<span class="number">{written}</span>' if "/" in written else written)  # or a line may end there


def number_html(shown: Shown) -> Markup:
    power = f"\u00a0×\u00a010<sup>{shown.exponent}</sup>" if shown.exponent else ""
    space = "\u00a0" if shown.unit.terms and str(shown.unit) != "°" else ""
    return Markup((decimals(shown.digits) + power).replace("-", "−") + space) + unit_html(shown.unit)


def with_symbols(text: str, readings: Readings) -> Markup:
    """A rule's sentence, with each name such as F_Mzul or nu as its symbol. What stands in quotes is to be typed."""
    rules = readings.scope.case.rules

    def symbol(match: re.Match[str]) -> str:
        rule = rules.get(match["name"] or "")
        is_name = rule and rule.kind in ("number", "integer") and ("_" in rule.name or not rule.symbol.base.isascii())
        return readings.symbol(rule.name).html() if rule and is_name else match[0]

    return Markup(_NAME_IN_HTML.sub(symbol, _TIMES_IN_A_MOMENT.sub(r"\1·", escape(said(text)))))


def formula_html(tree: Tree, readings: Readings) -> Markup:
    """A condition or a default in one line. What has no symbol of its own goes by its title."""
    match tree:
        case Number(_, shown):
            return number_html(shown)
        case Word(text):
            return escape(_("“{text}”", text=of_choice(text)))
        case Name(name):
            rule = readings.scope.case.rules[name]
            if rule.kind in ("number", "integer"):
                return Markup(readings.symbol(name).html())
            return escape(rule.title[:1].lower() + rule.title[1:] if current() is ENGLISH else of_rule(rule.title))
        case IsGiven(name):
            return escape(_("{symbol} is given", symbol=formula_html(Name(name), readings)))
        case Aggregate(function, body):
            return Markup("{}({})").format(_OVER_A_LIST.get(function, function), formula_html(body, readings))
        case Operation("==" | "!=" as operator, (Name(name) as choice, Word(text))):
            described = of_rule(readings.scope.case.rules[name].choices.get(text) or "") or of_choice(text)
            if operator == "!=":
                return escape(
                    _("{subject} is not “{choice}”", subject=formula_html(choice, readings), choice=described)
                )
            return escape(_("{subject} is “{choice}”", subject=formula_html(choice, readings), choice=described))
        case Operation(operator, operands):
            parts = [formula_html(operand, readings) for operand in operands]
            if operator in FUNCTIONS:
                return Markup("{}({})").format(operator, Markup("; ").join(parts))
            if operator == "not":
                return escape(_("not ({condition})", condition=parts[0]))
            parts = [Markup("({})").format(p) if needs_brackets(tree, i) else p for i, p in enumerate(parts)]
            if operator == "**":
                return Markup("{}<sup>{}</sup>").format(*parts)
            return "−" + parts[0] if operator == "neg" else escape(f" {_sign(operator)} ").join(parts)
    return Markup("π")


def _sign(operator: str) -> str:
    return _("and") if operator == "and" else _("or") if operator == "or" else SIGNS.get(operator, operator)


def condition_html(tree: Tree, readings: Readings) -> Markup:
    if isinstance(tree, Operation) and tree.operator == "not":
        return escape(_("unless {condition}", condition=formula_html(tree.operands[0], readings)))
    return escape(_("where {condition}", condition=formula_html(tree, readings)))


def as_plain(pieces: list[Piece]) -> str:
    return "".join(map(said, pieces))


def as_markup(pieces: list[Piece]) -> Markup:
    return Markup().join(number_html(each) if isinstance(each, Shown) else words_html(each) for each in pieces)


def words_html(text: str) -> Markup:
    """A share stays on one line, and has the same minus sign as other numbers."""
    return escape(re.sub(r"-(?=[\d.,]+ %)", "−", said(text)).replace(" %", "\u00a0%"))


def data_address(picture: Picture | None) -> str:
    return f"data:{picture.media_type};base64,{b64encode(picture.content).decode()}" if picture else ""
