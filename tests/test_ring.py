"""Elastic patterns against finite elements, and what is said of interpolated ones."""

import json
import runpy
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import boltwright
from boltwright.report.wording.headline import headline
from boltwright.report.wording.interpolation import interpolation_data
from boltwright.review.review import Review
from boltwright.rows.pattern.interpolation import fitted
from support import JOINT, REFERENCE, calculation_of, cli, result_of, write, write_case

VALIDATION = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / "validation_ring.py"))
RING = REFERENCE / "ring"


def plates(pull="300 kN", count=36, step=1, least="0 kN", **more):
    for name in ("P_A", "P_B"):
        np.savetxt(f"{name}.csv", np.loadtxt(RING / f"{name}-24.csv", delimiter=",")[::step, ::step], "%.6e", ",")
    pattern = {"circle": {"count": count, "diameter": "400 mm"}, "P_A": "P_A.csv", "P_B": "P_B.csv", "k": "800 kN/mm"}
    loads = [{"id": "pull", "F_z": pull}, *([{"id": "rest", "F_z": "0 kN"}] if more else [])]
    inputs = JOINT | {"F_Amax": None, "F_Amin": least}
    return write_case(inputs, "vdi2230", pattern=pattern | {"interpolate": "true"} | more, loads=loads)


def test_bolt_loads_are_those_of_the_joined_model():
    expected = VALIDATION["joined_model"]("ring")
    assert VALIDATION["distribution_of"]("ring").bolts.axial == approx(expected, abs=1e-5 * expected.max())


def test_the_estimate_covers_the_error_and_linear_interpolation_is_worse():
    for name, each in VALIDATION["trials"](8).items():
        linear, error, estimate = each.T
        assert (error < estimate).all(), name
        assert error.mean() < linear.mean() / 1.5, name


@pytest.mark.parametrize("size", [1, 2, 3, 12, 13])
def test_the_given_points_keep_their_entries(size):
    step = 24 // size
    matrix = np.loadtxt(RING / "P_A-24.csv", delimiter=",")[::step, ::step][:size, :size] + 1e-5 * np.eye(size)
    assert fitted(matrix, 2 * size)[0][::2, ::2] == approx(matrix, abs=0.02 * matrix.max())
    assert not fitted(0 * matrix, 2 * size)[0].any()


@pytest.mark.parametrize("count", [24, 12])
def test_nothing_is_said_where_every_bolt_is_a_point(count):
    calculation = calculation_of(plates(count=count))
    assert "interpolated" not in headline(calculation)
    assert not interpolation_data(calculation)


@pytest.mark.parametrize("cycle", [{}, {"least": None, "fatigue": ["pull", "rest"]}])
@pytest.mark.parametrize(
    ("share", "verdict", "words"),
    [
        (0.6, "pass", "The pass survives that."),
        (0.95, "pass", "The pass does not survive that. At risk: R"),
        (1.05, "fail", "Within that, it may pass."),
        (2, "fail", "It fails even so."),
    ],
)
def test_it_says_whether_the_verdict_survives(cycle, share, verdict, words):
    limit = 100 * Review(calculation_of(plates("100 kN", **cycle))).reserve.factor
    calculation = calculation_of(plates(f"{share * limit} kN", **cycle))
    assert calculation.verdict == verdict
    assert words in headline(calculation)


def test_few_points_give_no_estimate():
    calculation = calculation_of(plates(step=3))
    assert "from 8 points, too few to estimate" in headline(calculation)
    assert interpolation_data(calculation)["interpolation"]["survives"] is None


def test_report_and_json_say_it():
    case = plates()
    found = result_of(case)["interpolation"]
    assert found["points"] == {"P_A": 24, "P_B": 24}
    words = "interpolated from 24 points, and may be off"
    page = boltwright.render(calculation_of(case), "html", detail="summary").decode()
    assert words in page.split('<div class="verdict pass">')[1].split('class="standing"')[0]
    assert words in cli("check", case).out.split("Verdict:")[1]
    project = write("project.yaml", "title: Crane\njoints: [case.yaml]\n")
    assert words in cli("check", project).out.split("Verdict:")[1]
    assert json.loads(cli("check", project, "--json").out)["interpolated"] == ["case.yaml"]
