import math
import shutil

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

import boltwright
from boltwright.report.views.pattern import FORMULAS, numbers_of
from support import EXAMPLES, JOINT, REFERENCE, calculation_of, refusal, result_of, rows_of, write, write_case

UNITS = {"F_x": "N", "F_y": "N", "F_z": "N", "M_x": "N*mm", "M_y": "N*mm", "M_z": "N*mm"}
RING = {"circle": {"count": 8, "diameter": "200 mm"}}
TILT = {"id": "tilt", "F_z": "8 kN", "M_y": "-2 kNm"}
ON_A_PATTERN = JOINT | {"F_Amax": None, "F_Amin": None}

points = st.lists(st.tuples(st.integers(-300, 300), st.integers(-300, 300)), min_size=3, max_size=7, unique=True)
loads = st.tuples(*[st.integers(-10_000, 10_000)] * 3, *[st.integers(-(10**6), 10**6)] * 3)


def bolts(places):
    return [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in places]


def load_row(components):
    return {"id": "L"} | {
        name: f"{value} {unit}" for (name, unit), value in zip(UNITS.items(), components, strict=True)
    }


def distribute(pattern, *rows, columns=("F_A",)):
    table = rows_of(write_case({}, "bolt-loads", pattern=pattern, loads=list(rows)))
    return np.array([[float(row[name]) for row in table.values()] for name in columns]).squeeze()


def matrix_file(name, matrix):
    np.savetxt(name, matrix, delimiter=",")
    return name


def ring_matrix(count, stiff_at=None):
    angles = 2 * np.pi * np.arange(count) / count
    softness = np.ones(count) if stiff_at is None else 1 - 0.4 * np.cos(2 * (angles - stiff_at))
    return 2e-6 * np.outer(softness, softness) * np.exp(-4 * np.abs(np.sin((angles[:, None] - angles) / 2)))


def is_spread(places):
    return np.linalg.svd(np.array(places) - np.mean(places, axis=0), compute_uv=False)[1] > 5


@given(points, loads, st.tuples(*[st.integers(-500, 500)] * 3), st.booleans())
def test_equilibrium_holds(places, load, at, elastic):
    assume(is_spread(places))
    pattern = {"bolts": bolts(places), "at": dict(zip("xyz", (f"{each} mm" for each in at), strict=True))}
    if elastic:
        stiffness = [f"{1 + index}e6 N/mm" for index in range(len(places))]
        pattern |= {"k": stiffness, "P_B": matrix_file("b.csv", ring_matrix(len(places), 1))}
    forces = distribute(pattern, load_row(load), columns=("F_Qx", "F_Qy", "F_A")).T
    arms = np.array([(x, y, 0) for x, y in places]) - at
    assert [*forces.sum(axis=0), *np.cross(arms, forces).sum(axis=0)] == approx(load, abs=1e-3)


@given(points, loads)
def test_zero_flexibility_gives_the_rigid_result(places, load):
    assume(is_spread(places))
    zero = matrix_file("zero.csv", np.zeros((len(places), len(places))))
    rigid = distribute({"bolts": bolts(places)}, load_row(load))
    assert distribute({"bolts": bolts(places), "k": "2e6 N/mm", "P_A": zero}, load_row(load)) == approx(rigid, abs=1e-6)


@given(points, loads)
def test_printed_equations_are_what_the_solver_does(places, load):
    assume(is_spread(places))
    pattern = {"bolts": bolts(places), "at": {"x": "30 mm", "y": "-70 mm", "z": "110 mm"}}
    distribution = calculation_of(
        write_case({}, "bolt-loads", pattern=pattern, loads=[load_row(load)])
    ).case.distribution
    numbers = {name: value for name, (value, _) in numbers_of(distribution, 1).items()}
    for name, (_, formula) in FORMULAS.items():
        assert eval(formula, {}, numbers) == approx(numbers[name], rel=1e-6, abs=1e-9 if name[0] == "c" else 1e-5)


def test_grid_circle_and_file():
    grid = {"count_x": 3, "count_y": 2, "pitch_x": "100 mm", "pitch_y": "50 mm"}
    assert distribute({"grid": grid}, {"M_y": "-400 N*m"}) == approx([-1000, 0, 1000] * 2)
    circle = {"count": 4, "diameter": "200 mm", "start": "90 deg", "x": "50 mm"}
    assert distribute({"circle": circle}, {"F_z": "4 kN"}) == approx([1000, 2000, 1000, 0])
    write("bolts.csv", "id;X [m];Y [m];k [kN/mm]\na;0;0;100\nb;0,1;0;200\nc;-0,1;0;200")
    assert distribute({"bolts": "bolts.csv"}, {"F_z": "5 kN"}) == approx([1000, 2000, 2000])


def test_bolts_in_a_line():
    line = {"bolts": bolts([(0, 0), (30, 40), (60, 80)])}
    assert distribute(line, {"M_x": "80 N*m", "M_y": "-60 N*m"}) == approx([-1000, 0, 1000])
    assert "stand in a line" in refusal(distribute, line, {"M_x": "60 N*m", "M_y": "80 N*m"})
    assert "stand in a line" in refusal(distribute, line | {"at": {"x": "1 mm"}}, {"F_z": "1 kN"})
    assert distribute({"bolts": bolts([(5, 5)]), "at": {"x": "5 mm", "y": "5 mm"}}, {"F_z": "1 kN"}) == approx(1000)
    assert "one bolt" in refusal(distribute, {"bolts": bolts([(0, 0)])}, {"M_z": "1 N*m"})


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        ({"bolts": bolts([(0, 0), (0, 0), (1, 1)])}, "stands where"),
        (RING | {"grid": {"count_x": 1, "count_y": 1}}, "exactly one of"),
        ({"circle": {"count": 2.5, "diameter": "1 m"}}, "whole number"),
        ({"grid": {"count_x": 2, "count_y": 2, "pitch_x": "1 m"}}, "'pitch_y' is missing"),
        (RING | {"k": ["1 N/mm"] * 7}, "7 values for 8 bolts"),
        (RING | {"P_A": "good.csv"}, "Add 'k'"),
        (RING | {"k": "1e6 N/mm", "P_A": "wide.csv"}, "not square"),
        (RING | {"k": "1e6 N/mm", "P_A": "lopsided.csv"}, "not symmetric"),
        (RING | {"k": "1e6 N/mm", "P_A": "indefinite.csv"}, "not positive definite"),
        (RING | {"k": "1e6 N/mm", "P_A": "small.csv"}, "for 6 points, but there are 8 bolts"),
        (RING | {"fatigue": ["tilt", "tilt"]}, "does not assess fatigue"),
    ],
)
def test_refuses_pattern(pattern, message):
    good = ring_matrix(8)
    for name, matrix in {
        "good": good,
        "wide": good[:7],
        "lopsided": good + np.triu(good, 1) * 0.2,
        "indefinite": good - 1.9e-6 * np.eye(8),
        "small": ring_matrix(6),
    }.items():
        matrix_file(f"{name}.csv", matrix)
    assert message in refusal(distribute, pattern, TILT)


def test_fe_noise_in_a_matrix_is_accepted():
    exact = ring_matrix(8, 0)
    noisy = exact * (1 + 1e-4 * np.random.default_rng(1).standard_normal((8, 8)))
    first, second = (distribute(RING | {"k": "2e6 N/mm", "P_A": matrix_file("a.csv", m)}, TILT) for m in (exact, noisy))
    assert second == approx(first, abs=10)


def test_interpolation():
    def loads_with(points, stiff_at):
        matrix = matrix_file("a.csv", ring_matrix(points, stiff_at))
        return distribute(RING | {"k": "2e6 N/mm", "P_A": matrix, "interpolate": "true"}, TILT)

    assert loads_with(24, 0.3) == approx(loads_with(8, 0.3))
    assert loads_with(61, 0.3) == approx(loads_with(8, 0.3), abs=40)
    # An even structure stays even, so it carries a tilt as a rigid one does.
    assert loads_with(5, None) == approx(distribute(RING, TILT))


@pytest.mark.parametrize("turning", ["A", "B"])
def test_sweep_is_the_structure_turned_by_hand(turning):
    fixed = RING | {"k": "2e6 N/mm", "P_A": matrix_file("a.csv", ring_matrix(8, 0.2))}
    sweep = {"P_B": matrix_file("b.csv", ring_matrix(8, 0.5)), "sweep": {"loads_turn_with": turning}}
    swept = distribute(fixed | sweep, TILT).reshape(8, 8)
    assert list(rows_of("case.yaml"))[8] == "tilt@45/1"
    angle = math.pi / 4 * (turning == "B")
    load = TILT | {"M_x": f"{2 * math.sin(angle)} kNm", "M_y": f"{-2 * math.cos(angle)} kNm"}
    assert swept[1] == approx(
        distribute(fixed | {"P_B": matrix_file("b.csv", ring_matrix(8, 0.5 + math.pi / 4))}, load)
    )


def test_stiffness_comes_from_the_joint_itself():
    pattern = RING | {"P_A": matrix_file("a.csv", ring_matrix(8, 0))}
    case = write_case(ON_A_PATTERN | {"loading": "static"}, name="joint.yaml", pattern=pattern, loads=[TILT])
    result = result_of(case)
    stiffness = 1 / result.value("delta_S") + 1 / result.value("delta_P")
    expected = distribute(pattern | {"k": f"{stiffness} N/mm"}, TILT)
    assert [float(row["F_Amax"]) for row in rows_of(case).values()] == approx(expected)
    assert result.check("R7.preload")["governing"] == "tilt/1"


def test_fatigue_pairs_two_loads_bolt_by_bolt():
    states = [TILT, {"id": "back", "F_z": "8 kN", "M_y": "1 kNm"}, {"id": "test", "F_z": "40 kN", "M_y": "0 kNm"}]
    case = write_case(ON_A_PATTERN, pattern=RING | {"fatigue": ["tilt", "back"]}, loads=states)
    rows, result = rows_of(case), result_of(case)
    cycles = [(float(rows[name]["F_Amax"]), float(rows[name]["F_Amin"])) for name in ("tilt/1", "back/5", "test/1")]
    assert np.array(cycles) == approx(np.array([(6000, -1500), (3500, -4000), (5000, 5000)]))
    assert result.check("R9.fatigue")["value"] == approx(result.value("Phi") * 7500 / (2 * result.value("A_S")))


def test_fatigue_is_never_passed_over():
    assert result_of(write_case(ON_A_PATTERN, pattern=RING, loads=[TILT]))["missing"] == ["F_Amin"]
    pressed = rows_of(write_case(ON_A_PATTERN | {"F_Amin": "0 N"}, pattern=RING, loads=[TILT]))["tilt/5"]
    assert [float(pressed[name]) for name in ("F_A", "F_Amax", "F_Amin")] == approx([-4000, 0, -4000])
    assert "the pattern computes this" in refusal(result_of, write_case(JOINT, pattern=RING, loads=[TILT]))


def test_other_columns_reach_every_bolt():
    case = write_case(
        ON_A_PATTERN | {"loading": "static"},
        pattern=RING,
        loads=[TILT | {"dT": "5 K"}, TILT | {"id": "b", "dT": "9 K"}],
    )
    assert [float(row["dT"]) for row in rows_of(case).values()] == [5] * 8 + [9] * 8


def test_report_of_a_pattern():
    html = boltwright.render(calculation_of(REFERENCE / "pattern-crane-elastic.yaml"), "html").decode()
    for words in ("Plan of the pattern", "Rigid structures", "Elastic structures", "Equilibrium", "66.52\u00a0kN"):
        assert words in html


def test_fingerprint_covers_the_matrices():
    shutil.copytree(EXAMPLES / "slewing-ring", "ring")
    before = result_of("ring/slewing-ring.yaml")["fingerprints"]
    matrix_file("ring/chassis.csv", 1.001 * np.loadtxt("ring/chassis.csv", delimiter=","))
    assert result_of("ring/slewing-ring.yaml")["fingerprints"]["inputs"] != before["inputs"]
