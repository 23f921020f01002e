"""Prints a tree as typst mathematics."""

from collections.abc import Callable
from dataclasses import replace

from boltwright.formula.precedence import needs_brackets
from boltwright.formula.symbol import Symbol, typst_text
from boltwright.formula.tree import FUNCTIONS, Aggregate, IsGiven, Name, Number, Operation, Tree, Word, walk
from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals
from boltwright.units.display import Shown

_NEVER = 10**9
BREAK = "\n"  # marks where a line may end; to typst it is a space
_SIGNS = {"*": "dot.op", "/": "slash", "<=": "<=", ">=": ">=", "==": "=", "!=": "!="}
_FUNCTION_NAMES = {"log10": "log_10", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_ENCLOSING = ("sqrt", "abs", "floor", "ceil")
_AGGREGATES = {
    "sum": "sum_i",
    "sum_before": "sum_(j < i)",
    "smallest": "min_i",
    "largest": "max_i",
    "total": "sum",
}


def typeset_number(shown: Shown) -> str:
    digits = decimals(shown.digits)
    if "," in digits:  # bare, it would part two arguments and be followed by a space
        digits = ("-" if digits[0] == "-" else "") + f'class("normal", "{digits.removeprefix("-")}")'
    text = digits + (f" times 10^({shown.exponent})" if shown.exponent else "")
    if not shown.unit.terms:
        return text
    if str(shown.unit) == "°":
        return f"{text}degree" if text.endswith(")") else f"{text} degree"  # a space after a string would show
    unit = shown.unit.written(
        times=" thin ", power="{}^{}", name='upright("{}")', over=' #h(0pt) "/" #h(0pt) ', inverse="{}^(-{})"
    )
    return f"{text} thin {unit}"


@frozen
class Typesetter:
    symbol: Callable[[str, str], Symbol]  # of a name, at an index
    link: Callable[[str], str] = lambda name: ""
    list_title: Callable[[str], str] = lambda name: ""  # in place of the name of a list that is counted
    index: str = "i"
    # A fraction, root or bracket of more leaves than this is written in line, so that it can be broken.
    open_above: int = _NEVER

    def source(self, tree: Tree) -> str:
        match tree:
            case Number(_, shown):
                return typeset_number(shown)
            case Word(text):
                return typst_text(text)
            case Name(name):
                return self._name(name)
            case IsGiven(name):
                return f"{self._name(name)} {_word(_('is given'))}"
            case Aggregate():
                return self._aggregate(tree)
            case Operation():
                return self._operation(tree)
        return "pi"

    def _name(self, name: str, exponent: str = "") -> str:
        source, target = self.symbol(name, self.index).typst(exponent), self.link(name)
        return f'#link("#{target}", ${source}$)' if target else source

    def _whole(self, tree: Tree) -> str:
        return replace(self, open_above=_NEVER).source(tree).replace(BREAK, " ")

    def _is_open(self, tree: Tree) -> bool:
        return sum(not isinstance(node, Operation) for node in walk(tree)) > self.open_above

    def _bracketed(self, *trees: Tree, left: str = "(", right: str = ")") -> str:
        if self._is_open(Operation("max", trees)):
            return f"\\{left} " + f" \\; thin {BREAK}".join(map(self.source, trees)) + f" \\{right}"
        return f"lr(\\{left} " + r" \; thin ".join(map(self._whole, trees)) + f" \\{right})"

    def _operand(self, parent: Operation, index: int) -> str:
        child = parent.operands[index]
        stacked = isinstance(child, Operation) and child.operator == "/" and not self._is_open(child)
        in_line = isinstance(child, Operation) and child.operator == "/" and not stacked and parent.operator == "*"
        # A sum sign would seem to reach over the factors after it.
        reaching = parent.operator in ("*", "/", "**") and _ends_with_aggregate(child) and index == 0
        if in_line or reaching or (needs_brackets(parent, index) and not (stacked and parent.operator != "**")):
            return self._bracketed(child)
        return self.source(child)

    def _operation(self, tree: Operation) -> str:
        operator, operands = tree.operator, tree.operands
        if operator in FUNCTIONS:
            return self._function(tree)
        if operator == "/" and not self._is_open(tree):
            # Without `display`, a fraction within a fraction would shrink.
            return f"display(frac({self._whole(operands[0])}, {self._whole(operands[1])}))"
        if operator == "**":
            return self._power(tree)
        parts = [self._operand(tree, index) for index in range(len(operands))]
        if operator in ("neg", "not"):
            return ("- " if operator == "neg" else _word(_("not")) + " ") + parts[0]
        return f" {BREAK}{_sign(operator)} ".join(parts)

    def _function(self, tree: Operation) -> str:
        operator, operands = tree.operator, tree.operands
        if operator == "sqrt" and self._is_open(tree):
            return f"{self._bracketed(*operands)}^(1 slash 2)"
        if operator in _ENCLOSING and not self._is_open(tree):
            return f"{operator}({self._whole(operands[0])})"
        name = f'op("{operator}")' if operator in _ENCLOSING else _FUNCTION_NAMES.get(operator, operator)
        return f"{name} {self._bracketed(*operands)}"

    def _power(self, tree: Operation) -> str:
        base = tree.operands[0]
        exponent = replace(self, open_above=1).source(tree.operands[1]).replace(BREAK, " ")
        if isinstance(base, Name) and not self.symbol(base.name, self.index).above:
            return self._name(base.name, exponent)
        compound = isinstance(base, Name | Operation | Aggregate)
        return f"{self._bracketed(base) if compound else self._operand(tree, 0)}^({exponent})"

    def _aggregate(self, tree: Aggregate) -> str:
        index = {"first": "1", "last": _("last"), "sum_before": "j", "previous": "i−1"}.get(tree.function, "i")
        inner = replace(self, index=index)
        if tree.function == "count":
            title = self.list_title(tree.body.name) if isinstance(tree.body, Name) else ""
            return f"op({_word(_('count'))}) {inner._bracketed(Word(title) if title else tree.body)}"
        simple = isinstance(tree.body, Name) or (isinstance(tree.body, Operation) and tree.body.operator == "/")
        body = inner.source(tree.body) if simple and not inner._is_open(tree.body) else inner._bracketed(tree.body)
        over = f"_{_word(_('rows'))}" if tree.function == "total" else ""
        return f"{_AGGREGATES.get(tree.function, '')}{over} {body}".strip()


def _sign(operator: str) -> str:
    if operator == "if":
        return f"quad {_word(_('if'))} quad"
    if operator in ("and", "or"):
        return _word(_("and") if operator == "and" else _("or"))
    return _SIGNS.get(operator, operator)


def _word(text: str) -> str:
    """As a bare string, which typst sets off by spaces."""
    return typst_text(text).removeprefix("upright(").removesuffix(")")


def _ends_with_aggregate(tree: Tree) -> bool:
    if isinstance(tree, Operation) and tree.operator in ("*", "neg"):
        return _ends_with_aggregate(tree.operands[-1])
    return isinstance(tree, Aggregate) and tree.function in _AGGREGATES
