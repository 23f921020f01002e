"""What the steps of a report show, and that what they leave out changes nothing."""

import math
import operator
import random
import re
import unicodedata
from html import unescape

import pytest

import boltwright
from boltwright.case.model import Layout
from boltwright.formula.plain_text import plain_text
from boltwright.formula.tree import Aggregate, Name, Number, Pi
from boltwright.report.outputs.case_document import calculation_content
from boltwright.report.printing.equations import Equations
from boltwright.report.printing.templating import filled
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.selection import Selection
from boltwright.report.views.steps import derived_load_cases, selection_for
from boltwright.report.wording.readings import Readings
from boltwright.review.review import Review
from support import EXAMPLES, JOINT, calculation_of, refusal, write, write_case, write_rules

FUNCTIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow}
FUNCTIONS |= {"neg": operator.neg, "ln": math.log, "abs": abs, "min": min, "max": max}
OVER_ITEMS = {"sum": sum, "sum_before": sum, "smallest": min}
RULES = """
text: Heat adds to the load.
text_with: [heat]
inputs:
  F: {title: Pull, unit: N}
  Q: {title: Shear, unit: N, default: 0 N}
  W: {title: Warming, unit: N, default: 0 N}
  k: {title: Notch factor, default: 1}
quantities:
  heat: {title: Thermal load, unit: N, formula: "max(-W, 0 N)"}
  limit: {title: Limit, unit: N, formula: 40 * 5 N}
  allowed: {title: Allowed load, unit: N, formula: limit}
  load: {title: Whole load, unit: N, formula: k * F + heat, reference: Book 7}
  S: {title: Safety, formula: allowed / (load + 3 * Q)}
  side: {title: Side calculation, unit: N, formula: 7 * F}
  guess: {title: Guess, unit: N, formula: 2 * F, unconfirmed: One source only.}
checks:
  A.pull: {title: Pull, require: load <= allowed}
  A.both: {title: Both, require: S >= 1.1, when: "side >= 0 N and guess >= 0 N", otherwise: Never.}
  A.never: {title: Never, require: F <= allowed, when: F < -1 N, otherwise: Nothing pushes.}
"""


def evaluated(tree, scope=None, row=0, item=None, formula=None):
    """With the standard library alone."""
    match tree:
        case Number():
            return tree.value
        case Pi():
            return math.pi
        case Name(name):
            return scope.value(name, item).at(row)
        case Aggregate(function, body):
            over, inner = formula.bodies[tree]
            if function == "count":
                return scope.length(over)
            terms = [evaluated(body, scope, row, each, inner) for each in scope.members(tree, over, item)]
            return OVER_ITEMS.get(function, max)(terms)
    function = FUNCTIONS.get(tree.operator) or getattr(math, tree.operator)
    return function(*(evaluated(each, scope, row, item, formula) for each in tree.operands))


def steps_of(path, detail="standard", was=(), pinned=()):
    calculation, equations = calculation_of(path), Equations()
    readings = Readings(calculation.scope, calculation.row)
    selection = Selection(calculation, detail == "full", pinned)
    derivation = Derivation(readings, calculation.used(readings.row), equations, was=dict(was), selection=selection)
    content = calculation_content(Review(calculation), Layout(), derivation, [])
    content["derived_load_cases"] = derived_load_cases(derivation, {each.id: each for each in content["checks"]}, None)
    return filled("steps.html", content | {"equations": equations.as_mathml(), "pattern": None})


def text_of(html):
    return " ".join(unicodedata.normalize("NFKC", unescape(re.sub(r"<[^>]+>", " ", html))).split())


def assert_printed_as_computed(calculation, everything=False):
    selection, scope, shortened = Selection(calculation), calculation.scope, 0
    for row, needed in selection.needed.items():
        for value in (scope.values if everything else needed).values():
            printed = selection.printed(value, row)
            if not printed or value.rule.kind != "number" or math.isnan(value.at(row)):
                continue
            formula = printed.formula
            if any(not over for over, _ in formula.bodies.values()):
                continue  # a total over the rows is printed as one number
            exact = evaluated(formula.tree, scope, row, value.item, formula)
            assert exact == pytest.approx(value.at(row), rel=1e-9, abs=1e-20), plain_text(formula.tree)
            in_numbers = evaluated(Readings(scope, row).with_numbers(formula, value.item))
            assert in_numbers == pytest.approx(value.at(row), rel=2e-3, abs=1e-20), plain_text(formula.tree)
            assert everything or {each.key for each in (*printed.kept, *printed.dropped)} <= set(needed)
            shortened += formula.tree != value.branch(row).formula.tree
    assert shortened > 3


@pytest.mark.parametrize("name", ["blind-flange", "cooled-stack", "bracket/bolted-bracket"])
def test_what_is_printed_gives_the_result(name):
    assert_printed_as_computed(calculation_of(EXAMPLES / f"{name}.yaml"))


def test_shortening_any_formula_keeps_its_value():
    chance = random.Random(7)
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / (one + {}**2))", "max({}, {})", "min({}, {})", "(-{})"]
    forms += ["abs({})", "sqrt({}**2 + {}**2)", "cos({})", "max({}, 0)", "min(0, {}, {})"]

    def formula(depth):
        if not depth:
            return chance.choice(["zero", "zero", "one", "plus", "minus"])
        return chance.choice(forms).format(formula(depth - 1), formula(depth - 1))

    values = {"zero": 0, "one": 1, "plus": 2.5, "minus": -1.75}
    text = "inputs:\n" + "".join(f"  {name}: {{title: X, default: {each}}}\n" for name, each in values.items())
    text += "quantities:\n" + "".join(f'  y{n}: {{title: Y, formula: "{formula(2 + n % 2)}"}}\n' for n in range(40))
    assert_printed_as_computed(calculation_of(write_case({}, write_rules(text))), everything=True)


def test_zeros_identities_and_side_calculations_take_no_room():
    html = steps_of(write_case({"F": "50 N"}, write_rules(RULES)))
    text = text_of(html)
    assert "Whole load load = F = 50 N (Book 7)" in text
    assert "Allowed load allowed = limit = 200 N" in text
    assert "Zero, and left out: W ; Thermal load heat ; Q . One, and left out: k ." in text
    assert not re.search(r"Side calculation|Nothing pushes|Heat adds|\b0 N", text)
    assert all(f'id="symbol-{name}"' in html for name in ("heat", "load", "allowed", "limit", "S"))
    assert "Guess unconfirmed" in text


def test_full_has_the_formulas_as_written_and_what_does_not_apply():
    text = text_of(steps_of(write_case({"F": "50 N"}, write_rules(RULES)), "full"))
    for words in ("1 ⋅ 50 N + 0 N", "Side calculation", "A.never does not apply. Nothing pushes.", "Heat adds"):
        assert words in text


def test_what_is_there_is_shown_with_its_text():
    text = text_of(steps_of(write_case({"F": "50 N", "W": "-8 N", "k": 1}, write_rules(RULES))))
    assert "Heat adds to the load." in text
    assert "1 ⋅ 50 N + 8 N = 58 N" in text  # a factor that the case states stays


def test_overrides_changes_and_marked_values_keep_a_block():
    case = write_case({"F": "50 N", "heat": "0 N"}, write_rules(RULES))
    html = steps_of(case, was={"allowed": "150 N"}, pinned={"side", "A.never"})
    assert 'changed" id="symbol-allowed"' in html
    for words in ("Thermal load override", "Before: 150 N", "Side calculation", "A.never does not apply"):
        assert words in text_of(html)


def test_an_incomplete_check_shows_what_is_lacking():
    assert "k ⋅ F + heat = ? No value: Needs F." in text_of(steps_of(write_case({}, write_rules(RULES))))


def test_each_check_is_derived_for_its_own_load_case_only():
    loads = [{"id": "pull", "F": "100 N", "Q": "0 N"}, {"id": "shear", "F": "10 N", "Q": "50 N"}]
    html = steps_of(write_case({"W": "-5 N"}, write_rules(RULES), loads=loads))
    text = text_of(html)
    assert re.findall(r"Safety (\w+) .*? = ([\d.]+) (?:Guess|Equal|PASS)", text) == [("shear", "1.212")]  # 200 / 165
    assert "1.905" not in text  # 200 / 105
    assert re.search(r"Whole load shear .* 10 N \+ 5 N = 15 N pull load = 100 N \+ 5 N = 105 N", text)
    assert text.count("40 ⋅ 5 N") == 1
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert 'href="#row2-load"' in html.partition('id="check-A.pull"')[2].partition('id="check-A.both"')[0]


def test_a_step_of_zeros_has_no_heading():
    rules = write_rules(RULES.replace('  heat: {title: Thermal load, unit: N, formula: "max(-W, 0 N)"}\n', ""))
    write("rules/heat.yaml", "step: B\ntitle: Heating\nquantities:\n  heat: {title: Thermal load, unit: N, formula: W}")
    html = steps_of(write_case({"F": "50 N"}, rules))
    assert ("Heating" in html, 'id="symbol-heat"' in html) == (False, True)


def test_text_with_must_name_something():
    rules = write_rules(RULES.replace("[heat]", "[haet]"))
    assert "there is no symbol or check 'haet'" in refusal(calculation_of, write_case({}, rules))


def test_steps_written_for_one_load_case_get_all_of_it():
    review = Review(calculation_of(write_case({"F": "50 N"}, write_rules(RULES))))
    assert selection_for(review, Layout(templates=write("a/approval.html", "").parent))
    assert selection_for(review, Layout(templates=write("b/steps.html", "{{ steps }}").parent)) is None


def test_what_is_left_of_terms_that_cancel_is_printed_as_zero():
    rules = write_rules(RULES.replace('"max(-W, 0 N)"', '"0.1 * W + 0.2 * W - 0.3 * W"'))
    calculation = calculation_of(write_case({"F": "100 N", "W": "1 N"}, rules))
    heat = calculation.scope.values["heat"]
    assert heat.at(0) == 0.1 + 0.2 - 0.3 != 0
    assert Readings(calculation.scope, 0).text(heat) == "0 N"


def test_the_layers_are_numbered_with_the_washer_first():
    inputs = JOINT | {"washer": "ISO 7089 200 HV"}
    page = boltwright.render(calculation_of(write_case(inputs)), "html").decode()
    assert re.search(r"number them: 1 Washer[^;]*; 2 Clamped parts 1; 3 Clamped parts 2", text_of(page))
