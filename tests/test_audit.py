import json
import math
import shutil
from contextlib import suppress
from pathlib import Path

import pytest
import yaml
from pytest import approx

from boltwright import InputError
from boltwright.report.outputs.case_json import _check
from boltwright.review.review import Review
from support import (
    EXAMPLE_CASES,
    EXAMPLES,
    JOINT,
    Result,
    calculation_of,
    cli,
    reference_case,
    result_of,
    run,
    write_case,
    write_rules,
)


def audit(case):
    outcome = cli("audit", case, "--json")
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)


def put_back(case, name, number, unit):
    text, inputs, define = f"{number!r} {unit}", dict(case["inputs"]), dict(case.get("define", {}))
    if "[" in name:
        owner, _, rest = name.partition("[")
        index, _, field = rest.partition("].")
        inputs[owner] = [
            item | ({field: text} if place == int(index) else {}) for place, item in enumerate(inputs[owner], 1)
        ]
    else:
        (define if name in define else inputs)[name] = text
    # The checks as in the JSON, without its searches for the reserve and through the ranges.
    review = Review.of(calculation_of(write_case(inputs, define=define)))
    return Result(checks=[_check(review, outcome) for outcome in review.calculation.outcomes.values()])


@pytest.mark.parametrize("name", ["vdi2230-blind-flange", "vdi2230-layered-cold"])
def test_break_evens_land_on_their_limits_and_slopes_are_derivatives(name):
    case = reference_case(name)
    torque = run(case["inputs"], define=case.get("define", {})).value("M_A")
    case["inputs"] |= {"M_A": f"{0.93 * torque!r} N*mm", "nu": None}
    register = audit(write_case(case["inputs"], define=case.get("define", {})))["inputs"]
    assert sum(len(each["break_even"]) for each in register.values()) > 25
    today = run(case["inputs"], define=case.get("define", {}))
    for key, entry in register.items():
        for flip in entry["break_even"]:
            check = put_back(case, key, flip["value"], entry["unit"]).check(flip["check"])
            assert check["value"] == approx(check["limit"], rel=1e-5, abs=1e-3), (key, flip)
        if entry["sensitivity"] and entry["value"] and key not in ("d", "P"):  # a size has no neighbours
            nudged = {}
            for step in (-1e-6, 1e-6):
                with suppress(InputError):  # it stands at a bound
                    nudged[step] = put_back(case, key, entry["value"] * (1 + step), entry["unit"])
            for check, slope in entry["sensitivity"].items():
                now = today.check(check)["utilisation"]
                sides = [(each.check(check)["utilisation"] - now) / step for step, each in nudged.items()]
                # At a kink the slope is that of one side, or their mean.
                expected = [approx(each, rel=1e-3, abs=1e-6) for each in (*sides, sum(sides) / 2)]
                assert slope * entry["value"] in expected or not nudged, (key, check)


def test_own_procedure_by_hand():
    register = audit(EXAMPLES / "weld" / "bracket.yaml")["inputs"]
    stress = ((1.8e6 / (1100 * 110 / 6)) ** 2 + 3 * (30000 / 1100) ** 2) ** 0.5
    assert [each["value"] for each in register["F"]["break_even"]] == approx(
        [30000 * 160 / stress, -30000 * 160 / stress]
    )
    assert register["F"]["sensitivity"] == {"W2.stress": approx(stress / 160 / 30000)}
    assert register["sigma_zul"]["checks"] == ["W2.stress"]


def test_unsourced_assumptions_with_little_room_come_first():
    rules = write_rules(
        "inputs: {a: {title: A}, b: {title: B}, c: {title: C}, n: {title: N, type: integer}}\nchecks:\n"
        + "".join(f"  {name}: {{title: T, require: {name} <= 10.5}}\n" for name in "abcn")
    )
    register = audit(write_case({"a": {"value": 10.4, "source": "Test"}, "b": 1, "c": 9, "n": 2}, rules))["inputs"]
    assert list(register) == ["c", "a", "n", "b"]
    assert (register["n"]["break_even"], register["n"]["jumps"]) == ([], [{"check": "n", "value": 11}])


def test_worst_combination_of_ranges():
    rules = write_rules(
        "inputs: {x: {title: X}, y: {title: Y}}\nchecks:\n  c: {title: C, require: x * (2 - x) + y <= 1.9}"
    )

    def search(y_high):
        ranged = {"x": {"value": 0.1, "range": [0, 2]}, "y": {"value": 0.1, "range": [0, y_high]}}
        return audit(write_case(ranged, rules))["ranges"]

    assert (search(0.8)["survives"], search(1)["survives"]) == (True, False)
    assert search(1)["checks"]["c"]["inputs"] == approx({"x": 1, "y": 1})  # inside the range of x, at no corner
    cli("report", "case.yaml", "--format", "html")
    assert "does not survive" in Path("reports/case.html").read_text(encoding="utf-8").partition("</section>")[0]


def test_column_is_varied_by_a_factor():
    def rows(factor):
        return [{"id": str(index), "F_Amax": f"{factor * index!r} N"} for index in range(100, 9000, 100)]

    inputs = JOINT | {"F_Amax": None}
    flip = audit(write_case(inputs, loads=rows(1)))["inputs"]["F_Amax"]["break_even"][0]
    assert run(inputs, loads=rows(flip["factor"])).check(flip["check"])["utilisation"] == approx(1)


@pytest.mark.parametrize("case", EXAMPLE_CASES, ids=lambda path: path.stem)
def test_every_example_can_be_audited(case):
    register = audit(case)["inputs"]
    assert any(each["break_even"] for each in register.values()) or result_of(case)["verdict"] == "fail"
    assert any(each["sensitivity"] for each in register.values())


def test_document():
    shutil.copy(EXAMPLES / "blind-flange.yaml", ".")
    assert cli("audit", "blind-flange.yaml", "-o", "out").status == 0
    assert "Input higher" in Path("out/blind-flange-audit.html").read_text(encoding="utf-8")
    assert Path("out/blind-flange-audit.pdf").read_bytes().startswith(b"%PDF")


def own_audit(rules, inputs):
    return audit(write_case(inputs, write_rules(rules)))


def settings(entry):
    return [(each["check"], approx(each["value"], rel=1e-4)) for each in entry["break_even"] + entry["jumps"]]


LEVER = """
inputs:
  share: {title: Share, above: 0, max: 1}
  mu: {title: Friction, above: 0}
quantities:
  M: {title: Torque, formula: 100 * share * mu, result: true, specified: {instead_of: [share]}}
  F:
    title: Force
    cases: [{when: given(M), formula: M / mu}, {formula: 100 * share}]
checks: {c: {title: C, require: F <= 90}}
"""


def test_what_is_specified_is_held():
    found = own_audit(LEVER, {"share": 0.8, "mu": {"value": 0.1, "range": [0.08, 0.2]}})
    assert (found["held"], found["ranges"]["checks"]["c"]["utilisation"]) == (approx({"M": 8}), approx(8 / 0.08 / 90))
    friction, share = found["inputs"]["mu"], found["inputs"]["share"]
    assert (settings(friction), friction["sensitivity"]) == ([("c", 8 / 90)], approx({"c": -8 / 0.1**2 / 90}))
    assert (settings(share), share["sensitivity"]) == ([("c", 0.9)], approx({"c": 100 / 90}))
    assert (friction["changes_drawing"], share["changes_drawing"]) == (False, True)
    text = cli("audit", "case.yaml").out
    assert ("as a change of the drawing" in text, "ranges, with M = 8 held" in text) == (True, True)


def test_range_of_a_chooser_moves_the_drawing():
    found = own_audit(LEVER, {"share": {"value": 0.5, "range": [0.4, 0.6]}, "mu": {"value": 0.1, "range": [0.08, 0.2]}})
    assert found["ranges"]["checks"]["c"]["utilisation"] == approx(100 * 0.6 * 0.1 / 0.08 / 90)


def test_range_counts_though_nothing_reads_its_input_today():
    rules = "inputs: {q: {title: Q}, mu: {title: M}}\nchecks:\n  a: {title: A, require: q <= 9}\n"
    rules += "  slip: {title: S, when: q > 0, otherwise: No., require: q <= 10 * mu}"
    found = own_audit(rules, {"q": {"value": 0, "range": [0, 2]}, "mu": {"value": 0.3, "range": [0.1, 0.3]}})
    assert found["ranges"]["checks"]["slip"]["utilisation"] == approx(2)


def test_search_stops_where_a_check_cannot_be_computed():
    rules = """
    inputs: {x: {title: X}, y: {title: Y}}
    checks:
      near: {title: N, require: x <= 3.9}
      far: {title: F, require: x <= 4.1}
      other: {title: O, when: x > 4, otherwise: No., require: y <= 1}
    """
    entry = own_audit(rules, {"x": 1})["inputs"]["x"]
    assert settings(entry) == [("near", 3.9)]
    assert [(each["value"], each["needs"]) for each in entry["stops"]] == [(approx(4, rel=1e-4), ["y"])]


def test_search_stops_at_the_impossible():
    rules = """
    inputs: {x: {title: X}, T: {title: T, unit: degC}}
    checks:
      near: {title: N, require: x <= 3.9}
      far: {title: F, require: x <= 4.1}
      cold: {title: C, require: T + 400 K >= 300 K}
    constraints: {c: {require: x <= 4, message: too much}}
    """
    register = own_audit(rules, {"x": 1, "T": "20 degC"})["inputs"]
    assert (settings(register["x"]), register["x"]["stops"], settings(register["T"])) == ([("near", 3.9)], [], [])


def test_varied_default_counts_as_stated():
    rules = """
    inputs: {x: {title: X, default: 1}}
    checks: {always: {title: A, require: x <= 5}, stated: {title: S, when: given(x), otherwise: No., require: x <= 2}}
    """
    assert settings(own_audit(rules, {})["inputs"]["x"]) == [("stated", 2), ("always", 5)]


def test_failing_joint_lists_only_what_repairs_it():
    rules = """
    inputs: {both: {title: B}, one: {title: O}, harmful: {title: H}}
    checks:
      a: {title: A, require: both * one * harmful <= 0.9}
      b: {title: B, require: both * harmful <= 0.8}
      c: {title: C, require: harmful >= 0.85}
    """
    register = own_audit(rules, {"both": 1, "one": 1, "harmful": 1})["inputs"]
    assert {key: settings(each) for key, each in register.items()} == {"both": [("b", 0.8)], "one": [], "harmful": []}


def flange_at_84_percent():
    case = yaml.safe_load((EXAMPLES / "blind-flange.yaml").read_text(encoding="utf-8"))
    friction = {"value": 0.1, "range": [0.08, 0.16]}
    inputs = case["inputs"] | {"nu": 0.84, "mu_Gmin": friction, "mu_Kmin": dict(friction)}
    return write_case(inputs, define=case["define"])


def test_flange_does_not_survive_low_friction_at_its_torque():
    found = audit(flange_at_84_percent())
    preload = 291200 / (0.32 + 0.58 * 14.701 * 0.08 + 10.1675 * 0.08)
    pressure = preload / (math.pi / 4 * (23.17**2 - 17.5**2))
    assert (found["verdict"], found["ranges"]["survives"]) == ("pass", False)
    assert found["held"]["M_A"] == approx(291200, rel=2e-4)
    assert found["ranges"]["checks"]["R10.assembly"]["utilisation"] == approx(pressure / 760, rel=5e-4)


def test_flange_names_what_it_needs_and_keeps_to_what_exists():
    register = audit(flange_at_84_percent())["inputs"]
    assert (settings(register["F_Qmax"]), register["F_Qmax"]["stops"][0]["needs"]) == ([], ["mu_Tmin"])
    assert "needs mu_Tmin at any value above zero" in cli("audit", "case.yaml").out
    assert [settings(register[key]) for key in ("P", "d_W", "d_min")] == [[], [], []]
    assert register["i"]["break_even"] == []
    assert {each["value"] % 1 for each in register["i"]["jumps"]} == {0}
    assert all(each["value"] > -293.15 for each in register["dT"]["break_even"])


def test_a_flat_head_has_no_break_even_of_its_angle():
    inputs = json.loads(cli("audit", EXAMPLES / "blind-flange.yaml", "--json").out)["inputs"]
    assert inputs["d_h"]["break_even"]
    assert inputs["head_angle"]["break_even"] == []
