"""The second opinion: the model that a case makes, the verdict with its values, and what is refused."""

import json
import math
from functools import cache

import pytest
import yaml

from boltwright.crosscheck.opinion import Opinion
from boltwright.crosscheck.refusal import Refused
from boltwright.crosscheck.response import Response
from boltwright.fe.solution import Point, Solution
from fe_joints import CALCULIX
from support import EXAMPLES, JOINT, REFERENCE, calculation_of, cli, refusal, write_case

RADIUS = {"load_radius": "12 mm"}
UNLOADED = {"F_Amax": None, "F_Amin": None}


@cache
def opinion_on(name):
    return Opinion.of(calculation_of(REFERENCE / "fe" / f"{name}.yaml"))


def inputs_of(name):
    return yaml.safe_load((REFERENCE / "fe" / f"{name}.yaml").read_text())["inputs"]


def opinion_of(inputs, **parts):
    return Opinion.of(calculation_of(write_case(inputs, **parts)))


def with_fe(opinion, name, row=0):
    return opinion.with_fe.scope.values[name].at(row)


@pytest.mark.parametrize(("name", "verdict"), [("J1", "pass"), ("J2", "pass"), ("J4", "fail"), ("J6", "pass")])
def test_a_case_makes_the_joint_that_calculix_solved_and_keeps_its_verdict(name, verdict):
    opinion, given = opinion_on(name), CALCULIX[name]
    assert (opinion.joint.head_height, opinion.joint.load_radius) == pytest.approx((given["head_height"], given["r_A"]))
    delta_P, Phi, opening = {
        "J1": (1.59e-6, 0.245, 1.33),
        "J2": (0.798e-6, 0.072, 1.09),
        "J4": (1.45e-6, 0.039, 1.51),
        "J6": (0.300e-6, 0.040, 1.16),
    }[name]
    assert (opinion.solution.delta_P, opinion.solution.opening) == pytest.approx((delta_P, opening), rel=0.03)
    assert opinion.solution.Phi == pytest.approx(Phi, rel=0.03, abs=0.002)
    assert (opinion.verdict_with_fe, opinion.holds, opinion.overturned) == (verdict, True, [])


@pytest.mark.parametrize(
    ("name", "check", "utilisation", "key", "side"),
    [
        ("J1-near", "R9.fatigue", 1.10, "n", "unsafe for the bolt"),
        ("J2-opens", "R7.preload", 1.04, "opening", "unsafe for the clamp load"),
    ],
)
def test_a_pass_that_does_not_hold(name, check, utilisation, key, side):
    run = cli("crosscheck", REFERENCE / "fe" / f"{name}.yaml", "--json")
    data = json.loads(run.out)
    assert (run.status, data["verdict"], data["verdict_with_fe"], data["holds"]) == (1, "pass", "fail", False)
    found = next(each for each in data["checks"] if each["id"] == check)
    assert found["utilisation_with_fe"] == pytest.approx(utilisation, abs=0.01)
    assert data["comparisons"][key]["guideline_is"].startswith(side)


def test_a_failing_case_is_not_passed_by_the_fe_values():
    case = write_case(inputs_of("J2") | {"joint_type": None, "n": 1, "F_Amax": "20 kN", "F_Amin": "-20 kN"})
    run = cli("crosscheck", case)
    assert run.status == 1
    assert run.out.splitlines()[-1].startswith("Verdict: FAIL. No check fails with the FE values")
    assert "PASS" not in run.out


def test_the_example_holds():
    run = cli("crosscheck", EXAMPLES / "cover-crosscheck.yaml")
    assert run.status == 0
    assert all(text in run.out for text in ("PASS, and it holds", "Poisson", "plasticity", "stick", "Coarse mesh"))


CYCLES = [("pull", 9, 0), ("open", 45, 20), ("reversed", 5, -12), ("pressed", -2, -6), ("idle", 0, 0)]
TABLE = [{"id": name, "F_Amax": f"{top} kN", "F_Amin": f"{bottom} kN"} for name, top, bottom in CYCLES]


@pytest.mark.parametrize(
    ("name", "changes", "parts"),
    [
        ("J2-opens", {}, {}),
        ("J4", {"F_Amax": "4 kN", "T_min": "-20 degC", "T_max": "60 degC"}, {}),
        ("J4", UNLOADED, {"loads": TABLE}),
        ("J2", UNLOADED | {"loading": "static"}, {"loads": [{"F_Amax": "5 kN"}, {"F_Amax": "20 kN"}]}),
    ],
)
def test_pasting_the_lines_gives_the_result_with_the_fe_values(name, changes, parts):
    inputs = inputs_of(name) | changes
    opinion = opinion_of(inputs, **parts)
    lines = yaml.safe_load("\n".join(opinion.lines))
    assert all(line["basis"] == "simulated" and "load radius" in line["source"] for line in lines.values())
    pasted = calculation_of(write_case(inputs | lines, **parts))
    assert pasted.verdict == opinion.verdict_with_fe != "incomplete"
    for check, outcome in pasted.outcomes.items():
        assert outcome.utilisations == pytest.approx(opinion.with_fe.outcomes[check].utilisations, nan_ok=True)
    assert not opinion.calculation.scope.values["Phi"].given


def test_each_row_of_a_table_is_judged_as_it_would_be_alone():
    table = opinion_of(inputs_of("J4") | UNLOADED, loads=TABLE)
    for row, loads in list(enumerate(TABLE))[1:3]:
        alone = opinion_of(inputs_of("J4") | loads | {"id": None})
        for name in ("F_SAmax", "F_PAmax", "F_SAo", "F_SAu"):
            assert with_fe(table, name, row) == pytest.approx(with_fe(alone, name), abs=40), (loads, name)


def test_dishing_plates_relieve_the_bolt_and_lose_more_than_the_load():
    opinion = opinion_of(inputs_of("J4") | {"F_Amax": "2 kN"})
    assert with_fe(opinion, "Phi") < 0 == with_fe(opinion, "F_SAmax")
    assert with_fe(opinion, "F_PAmax") > 2000


def test_an_open_joint_loads_the_bolt_in_full_and_fails_by_its_load():
    opinion = opinion_of(inputs_of("J2") | {"F_Amax": "50 kN"})
    assert with_fe(opinion, "F_Vmin") + with_fe(opinion, "F_SAmax") == pytest.approx(50_000, rel=1e-4)
    assert with_fe(opinion, "F_PAmax") == pytest.approx(50_000 / 1.09, rel=0.02)


def test_a_compression_that_slackens_the_bolt_fails():
    opinion = opinion_of(inputs_of("J1-near") | {"F_Amax": "0 kN", "F_Amin": "-90 kN"})
    assert [
        each.status for each in (opinion.calculation.outcomes["R5.slack"], opinion.with_fe.outcomes["R5.slack"])
    ] == [
        "pass",
        "fail",
    ]
    assert with_fe(opinion, "F_PAmax") == 0


def test_rescaling_gives_the_two_springs_with_the_softer_bolt():
    bolt, softer, plates = 2.0, 3.0, 1.0
    curve = tuple(Point(load, max(1 + load / 3, load), max(1 - 2 * load / 3, 0)) for load in (0, 0.5, 1.5, 2))
    solution = Solution(bolt, plates, 1 / 3, 1, 1.5, curve, 0, None)
    response = Response.of(solution, 1, (bolt + plates) / (softer + plates))
    assert (response.addition(8, 10), response.relief(8, 10), response.opening) == pytest.approx((2, 6, 4 / 3))
    assert (response.addition(20, 10), response.relief(20, 10)) == pytest.approx((10, 15))


def test_washers_heights_and_the_option_reach_the_model():
    inputs = JOINT | {"bolt": "ISO 4014 M12x65-8.8", "washer": "ISO 7089", "nut_washer": "ISO 7089"}
    case = write_case(inputs, crosscheck=RADIUS | {"head_height": "9 mm"})
    joint = Opinion.of(calculation_of(case), 15).joint
    washer, plate = (2.5, 13, 24, True), (20, 13.5, 40, False)
    found = [(each.thickness, each.inner, each.outer, each.is_washer) for each in joint.layers]
    assert (found, joint.head_height, joint.load_radius) == ([washer, plate, plate, washer], 9, 15)


def test_what_keeps_the_fe_values_from_a_check_is_told():
    inputs = JOINT | {"plates": [{"l": "40 mm", "material": "S355J0"}], "sigma_a": "10 MPa"}
    told = " ".join(opinion_of(inputs, crosscheck=RADIUS).warnings)
    assert "states sigma_a" in told
    assert "mid-height" in told


def test_plates_that_never_come_free_give_valid_json():
    thin = {"plates": [{"l": "2 mm", "material": "S355J0"}] * 2, "bolt": "ISO 4017 M12x25-8.8", "D_A": "100 mm"}
    run = cli("crosscheck", write_case(JOINT | thin), "--load-radius", "45mm", "--json")
    data = json.loads(run.out, parse_constant=pytest.fail)
    assert (data["fe"]["opening"] or math.inf) > 4
    assert data["verdict_with_fe"] == "fail"


@pytest.mark.parametrize(
    ("changes", "parts", "reason"),
    [
        ({"a": "3 mm"}, {}, "eccentric"),
        ({"s_sym": "1 mm"}, {}, "eccentric"),
        ({"M_Bmax": "5 N*m"}, {}, "moment"),
        ({"bolt": "ISO 10642 M12x60-8.8"}, {}, "countersunk"),
        ({"slot_length": "20 mm"}, {}, "slot"),
        ({"d_g": "2 mm"}, {}, "hollow"),
        ({"bolt": None, "d": "12 mm", "grade": 8.8, "head": "none"}, {}, "stud"),
        ({"joint": "tapped", "insert": {"length": "18 mm"}}, {}, "insert"),
        ({"n": None, "joint_type": "SV3", "l_A": "0 mm", "a_k": "2 mm"}, {}, "within the parts"),
        ({"mu_Gmin": None}, {}, "incomplete"),
        ({"D_A": None}, {"loads": [{"D_A": "30 mm"}, {"D_A": "40 mm"}]}, "D_A differs between the rows"),
        ({}, {"crosscheck": {"load_radius": "24 mm"}}, "from 8.315 to 20 mm"),
        ({}, {"crosscheck": {"load_radius": "7 mm"}}, "not on the free face"),
        ({}, {"crosscheck": {"head_height": "7 mm"}}, "where the load enters"),
    ],
)
def test_what_the_model_cannot_represent_is_refused(changes, parts, reason):
    with pytest.raises(Refused, match=reason):
        opinion_of(JOINT | changes, **{"crosscheck": RADIUS} | parts)


def test_a_procedure_that_only_borrows_the_rules_is_refused():
    run = cli("crosscheck", REFERENCE / "fea-tuner.yaml", "--load-radius", "12mm")
    assert (run.status, run.out) == (2, "")
    assert "does not describe its joint" in run.err


def test_bad_lengths_are_errors():
    assert "greater than zero" in refusal(calculation_of, write_case(JOINT, crosscheck={"load_radius": "-1 mm"}))
    assert "load_radius" in refusal(calculation_of, write_case(JOINT, crosscheck={"radius": "12 mm"}))
    run = cli("crosscheck", write_case(JOINT), "--load-radius", "12 kN")
    assert (run.status, run.err[:21]) == (2, "error: --load-radius:")


def test_prying_earns_no_clamp_load_for_a_seal():
    plates = [{"l": "2 mm", "material": "S355J0"}] * 2
    thin = {"bolt": "ISO 4017 M8x16-8.8", "plates": plates, "D_A": "50 mm", "F_Amax": "1.5 kN", "F_KP": "5.5 kN"}
    opinion = opinion_of(JOINT | thin, crosscheck={"load_radius": "20 mm"})
    assert with_fe(opinion, "F_PAmax") >= 1499.9
