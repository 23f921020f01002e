"""The reserve against hand formulas, and against case files whose loads are multiplied."""

import json
import re
import shutil

import numpy as np
import pytest
import yaml

import boltwright
from boltwright.engine.specified import held_values
from boltwright.report.wording.reserve import factor_text
from boltwright.review.review import Review
from support import (
    EXAMPLE_CASES,
    EXAMPLE_PROJECT,
    EXAMPLES,
    JOINT,
    calculation_of,
    cli,
    result_of,
    run,
    write,
    write_case,
    write_rules,
)

# A joint whose clamp load is plain arithmetic: 30 kN after tightening, less 2 kN, less 0.9 of the axial load.
PLAIN = JOINT | {"F_Mzul": "36 kN", "alpha_A": 1.2, "F_Z": "2 kN", "Phi": 0.1, "f_Z": None, "n": None}
SHEARED = PLAIN | {"F_Qmax": "1 kN", "mu_Tmin": 0.2, "S_Greq": 1.5}
ROWS = SHEARED | {"F_Amax": None, "F_Amin": None, "F_Qmax": None, "loading": "static"}
PROJECT_JOINTS = [EXAMPLE_PROJECT.parent / name for name in yaml.safe_load(EXAMPLE_PROJECT.read_text())["joints"]]
WITHOUT_RESERVE = {"blind-flange", "blind-flange-reported", "flange", "helium-vessel", "tuner", "t-joint"}


def just_below(factor):
    return pytest.approx(factor * (1 - 5e-5), rel=5.1e-5)


def slip_reserve(axial, shear):
    return 28 / (0.9 * axial + 1.5 * shear / 0.2)


def review_of(inputs, procedure="vdi2230", **parts):
    return Review(calculation_of(write_case(inputs, procedure, **parts)))


def own_review(rules, inputs, **parts):
    folder = write_rules("inputs: {F: {title: Load, unit: kN}}\n" + rules)
    write("rules/procedure.yaml", "title: Own\nworking_loads: [F]\n")
    return review_of(inputs, folder, **parts)


def times(entry, factor):
    if isinstance(entry, dict):
        return {"formula": f"{factor} * ({entry.get('formula') or entry['value']})"}
    return re.sub(r"^[-\d.]+", lambda number: repr(factor * float(number[0])), entry)


def multiplied(path, calculation, factor):
    """The case as a user would rewrite it, with the torque stated."""
    case = yaml.safe_load(path.read_text())
    inputs = case["inputs"]
    inputs |= {key: times(inputs[key], factor) for key in calculation.case.procedure.working_loads if key in inputs}
    if (loads := case.get("loads")) and any(
        each.column for key, each in calculation.case.given.items() if "F_" in key or key.startswith("p")
    ):
        block = loads if isinstance(loads, dict) else {"rows" if isinstance(loads, list) else "file": loads}
        case["loads"] = block | {"factor": factor}
    for value in (each for each in held_values(calculation) if not np.ptp(each.data)):  # one torque for all rows
        inputs[value.key] = f"{value.at(0)!r} {value.rule.unit.base_name}"
        for name in value.rule.specified.instead_of:
            inputs.pop(name, None)
    case.pop("reported", None)
    return calculation_of(write(path.with_name("multiplied.yaml"), yaml.safe_dump(case, sort_keys=False)))


@pytest.mark.parametrize(
    "example",
    [each for each in [*EXAMPLE_CASES, *PROJECT_JOINTS] if each.stem not in WITHOUT_RESERVE],
    ids=lambda p: p.stem,
)
def test_a_user_who_multiplies_the_loads_finds_the_same(example, tmp_path):
    shutil.copytree(example.parent, tmp_path / "copy", ignore=shutil.ignore_patterns("*.inp"))
    path = tmp_path / "copy" / example.name
    calculation = calculation_of(path)
    reserve = Review(calculation).reserve
    assert multiplied(path, calculation, reserve.factor).verdict == "pass"
    beyond = multiplied(path, calculation, reserve.factor * 1.0002).outcomes[reserve.check]
    assert beyond.status_at(reserve.index) == "fail"


def test_slip():
    reserve = run(SHEARED)["reserve"]
    assert reserve == {"factor": just_below(slip_reserve(8, 1)), "check": "R12.slip", "row": None, "status": "fail"}


def test_opening():
    reserve = review_of(PLAIN).reserve
    assert (reserve.factor, reserve.check) == (just_below(28 / (0.9 * 8)), "R7.preload")


def test_an_overloaded_joint_has_less_than_one():
    assert review_of(SHEARED | {"F_Qmax": "9 kN"}).reserve.factor == just_below(slip_reserve(8, 9))


@pytest.mark.parametrize(
    "sealing",
    [
        {"p_imax": {"formula": "p"}, "A_D": "500 mm^2"},
        {"F_KP": {"formula": "p * 500 [mm^2]"}},
        {"p_imax": "4 MPa", "A_D": "500 mm^2", "F_Amax": {"formula": "p_imax * 2000 [mm^2]"}},
    ],
)
def test_a_pressure_and_what_follows_from_it_grow_once(sealing):
    inputs = PLAIN | {"F_Amax": {"formula": "p * 2000 [mm^2]"}} | sealing
    assert review_of(inputs, define={"p": "4 MPa"}).reserve.factor == just_below(28 / (0.9 * 8 + 2))


def test_a_torque_that_was_chosen_by_the_load_is_held():
    inputs = PLAIN | {"F_Mzul": {"formula": "4.5 * F_Amax"}}
    assert review_of(inputs).reserve.factor == just_below(28 / (0.9 * 8))


def test_a_stated_clamp_load_is_named():
    out = cli("check", write_case(SHEARED | {"F_KQ": "5 kN"})).out
    assert "Reserve: 2.84 times" in out  # (28 - 1.5 * 5) / 7.2
    assert "not growing with them: F_KQ." in out


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"F_Amax": "0 kN"}, "there is no working load"),
        ({"D_A": None, "Phi": None}, "the calculation is incomplete"),
        (
            {"plates": [each | {"p_G": "300 MPa"} for each in JOINT["plates"]]},
            "R10.nut_assembly fails even with next to no working load",
        ),
    ],
)
def test_where_it_has_no_meaning_the_text_says_why(changes, words):
    path = write_case(PLAIN | changes)
    assert result_of(path)["reserve"] is None
    assert f"Reserve: none, since {words}" in cli("check", path).out


def test_results_of_a_preloaded_model_have_none():
    assert Review(calculation_of(EXAMPLES / "fea" / "flange.yaml")).reserves.first.cause == "not_proportional"


def test_the_first_failure_counts_though_more_load_passes():
    rules = "checks: {A.band: {title: Out of the band, require: abs(F - 25 kN) >= 5 kN}}"
    assert own_review(rules, {"F": "10 kN"}).reserve.factor == 2


def test_a_check_that_begins_to_apply_and_cannot_be_decided_ends_it():
    rules = """checks:
  A.low: {title: Low, require: F <= 90 kN}
  A.test: {title: Tested, when: F > 30 kN, otherwise: Small., attest: true}"""
    reserve = own_review(rules, {"F": "10 kN"}).reserve
    assert (reserve.factor, reserve.check, reserve.fails) == (3, "A.test", False)


@pytest.mark.parametrize(("demand", "factor"), [("total(F)", 2), ("F", 3)])
def test_rows_that_depend_on_each_other_grow_together(demand, factor):
    rules = f"checks: {{A.all: {{title: All, require: {demand} <= 60 kN}}}}"
    assert own_review(rules, {}, loads=[{"id": "a", "F": "10 kN"}, {"id": "b", "F": "20 kN"}]).reserve.factor == factor


@pytest.mark.parametrize(("demand", "factor", "left_out"), [("6 kN", 4, ("A.waived",)), ("F", 0.5, ())])
def test_a_waiver_covers_only_what_the_loads_do_not_move(demand, factor, left_out):
    rules = f"checks: {{A.waived: {{title: W, require: {demand} <= 5 kN}}, A.load: {{title: L, require: F <= 40 kN}}}}"
    waivers = [{"check": "A.waived", "reason": "Tested.", "by": "Chief engineer", "date": "2026-12-21"}]
    reserve = own_review(rules, {"F": "10 kN"}, waivers=waivers).reserve
    assert (reserve.factor, reserve.waived) == (factor, left_out)


@pytest.mark.parametrize("greatest_shear", [1.5, 6])
def test_a_long_table_is_ranked_as_each_row_alone(greatest_shear):
    loads = (np.random.default_rng(5).random((3000, 2)) * [12, greatest_shear] + 0.01).round(3)
    write("rows.csv", "F_Amax [kN],F_Qmax [kN]\n" + "".join(f"{axial},{shear}\n" for axial, shear in loads))
    review, by_hand = review_of(ROWS, loads={"file": "rows.csv", "decimal": "point"}), slip_reserve(*loads.T)
    assert (review.reserve.index, review.reserve.factor) == (by_hand.argmin(), just_below(by_hand.min()))
    assert [each.factor for each in review.reserves.ranked(12)] == [just_below(each) for each in np.sort(by_hand)[:12]]


def test_the_report_ranks_rows_by_reserve():
    loads = [{"id": "pull", "F_Amax": "12 kN", "F_Qmax": "0.1 kN"}, {"id": "push", "F_Amax": "1 kN", "F_Qmax": "2 kN"}]
    html = boltwright.render(review_of(ROWS, loads=loads).calculation, "html").decode()
    text = " ".join(re.sub(r"<[^>]+>", " ", html).split())
    assert re.search(r"Limited by .* push .* 1\.76 R12\.slip .* pull .* 2\.42 R12\.slip", text)  # 28/15.9, 28/11.55
    assert "Reserve: 1.76 times the working loads" in text
    assert "Governing check:" not in text


@pytest.mark.parametrize(("factor", "text"), [(1.1699, "1.16"), (0.99999, "0.999"), (1.15, "1.15"), (12345.0, "12300")])
def test_it_is_shown_rounded_down(factor, text):
    assert factor_text(factor) == text


def test_a_long_chain_of_formulas():
    links = "".join(f"  x{i + 1}: {{title: Link, unit: kN, formula: x{i} + 0 kN}}\n" for i in range(400))
    rules = f"quantities:\n  x0: {{title: Start, unit: kN, formula: F}}\n{links}"
    assert (
        own_review(rules + "checks: {A.end: {title: End, require: x400 <= 30 kN}}", {"F": "10 kN"}).reserve.factor == 3
    )


def test_the_example_project_passes():
    result = cli("check", EXAMPLE_PROJECT, "--json")
    assert (result.status, [each["verdict"] for each in json.loads(result.out)["joints"]]) == (0, ["pass"] * 6)
