"""What a step mentions in a line of text: values that are zero, that equal another, or that are set or looked up."""

from dataclasses import dataclass, field

from markupsafe import Markup, escape

from boltwright.engine.values import Value
from boltwright.formula.tree import Aggregate, Name, Number, Operation, Tree
from boltwright.language.speaking import _, of_rule
from boltwright.report.views.derivation import Derivation
from boltwright.report.wording.inline import formula_html, number_html, with_symbols
from boltwright.rulebook.model import Branch


@dataclass
class Mention:
    title: str
    statement: Markup
    anchor: str = ""  # its own
    link: str = ""  # to an input
    load_cases: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # its condition, its reference, its note
    unconfirmed: str = ""


@dataclass
class InPassing:
    read: list[Mention] = field(default_factory=list)  # from a table, or set by a rule
    equal: list[Mention] = field(default_factory=list)
    zero: list[Mention] = field(default_factory=list)
    one: list[Mention] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.read or self.equal or self.zero or self.one)

    def takes(self, values: list[Value], derivation: Derivation, anchor: str, load_cases: list[str]) -> bool:
        """The values take the same branch of their rule. False where they need an equation."""
        readings, selection = derivation.readings, derivation.selection
        assert selection
        if any(not readings.has(each) or each.key in derivation.was or selection.stands_out(each) for each in values):
            return False
        trees = [_plain_tree(value, derivation) for value in values]
        if any(isinstance(tree, Operation) for tree in trees):
            return False
        first, branch = values[0], values[0].branch(readings.row) or Branch()
        statement = Markup(", ").join(_statement(*each, derivation) for each in zip(values, trees, strict=True))
        mention = Mention(of_rule(first.rule.title), statement, anchor, load_cases=load_cases)
        mention.unconfirmed = derivation.unconfirmed(values)
        if all(isinstance(tree, Number) and tree.value == 0 for tree in trees):
            mention.statement = Markup(", ").join(_symbol(each, derivation) for each in values)
            self.zero.append(mention)
        elif all(map(_is_copy, trees)):
            is_shortened = branch.formula and isinstance(branch.formula.tree, Operation)
            mention.remarks = list(filter(None, [derivation.reference(first)])) if is_shortened else []
            self.equal.append(mention)
        else:
            where = _("at {keys}", keys=derivation.keys(values)) if branch.lookup else ""
            note = with_symbols(of_rule(branch.note).rstrip("."), readings)
            mention.remarks = list(
                filter(None, [derivation.condition(first), where, derivation.reference(first), note])
            )
            if self.read and self.read[-1].remarks == mention.remarks:
                self.read[-1].remarks = []
            self.read.append(mention)
        return True

    def add_dropped(self, value: Value, derivation: Derivation, load_cases: list[str]) -> None:
        """An input that a formula of the step has lost."""
        mention = Mention("", _symbol(value, derivation), link=derivation.link(value.rule.name), load_cases=load_cases)
        (self.one if value.at(derivation.readings.row) else self.zero).append(mention)


def _is_copy(tree: Tree | None) -> bool:
    return isinstance(tree, Name | Aggregate)


def _plain_tree(value: Value, derivation: Derivation) -> Tree | None:
    """An operation where there is something to work out, and None for a look-up."""
    formula = derivation.formula(value)
    if formula is None or not isinstance(formula.tree, Aggregate):
        return formula.tree if formula else None
    over, body = formula.bodies[formula.tree]
    members = derivation.readings.scope.members(formula.tree, over, value.item) if over else ()
    is_one_item = len(members) == 1 and isinstance(body.tree, Name)
    return formula.tree if is_one_item else Operation("+", ())


def _symbol(value: Value, derivation: Derivation) -> Markup:
    return Markup(derivation.readings.symbol_of(value).html())


def _statement(value: Value, tree: Tree | None, derivation: Derivation) -> Markup:
    readings = derivation.readings
    if readings.words(value):
        return escape(_("“{text}”", text=readings.text(value)))
    sides = [_symbol(value, derivation)]
    if _is_copy(tree) and derivation.selection and (printed := derivation.selection.printed(value, readings.row)):
        other = printed.kept[0]
        link = derivation.link(other.rule.name)
        symbol = _symbol(other, derivation)
        if symbol != sides[0]:
            sides.append(Markup('<a href="#{}">{}</a>').format(link, symbol) if link else symbol)
    elif tree is not None and not isinstance(tree, Number):
        sides.append(formula_html(tree, readings))
    return Markup("\u00a0=\u00a0").join([*sides, Markup("<b>{}</b>").format(number_html(readings.number(value)))])
