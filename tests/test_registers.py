"""The inputs, assumptions, sources and notes of a report, and what must not stand among them."""

import json
import re

import pytest
from pytest import approx

import boltwright
from boltwright.report.wording.notes import notes_for_readers
from boltwright.review.audit import Audit
from support import EXAMPLES, JOINT, calculation_of, cli, refusal, write, write_case, write_rules

RULES = """
    inputs:
      F: {title: Load, unit: kN}
      width: {title: Width, unit: mm, above: 0}
      lever: {title: Lever, unit: mm, default: 0 mm, needs_source: true}
      mu: {title: Friction, above: 0}
      finish: {title: Finish, choices: [dry, oiled]}
    quantities:
      R: {title: Resistance, unit: kN, formula: mu * (width - lever) * 1 kN/mm,
          reference: "Code 1, 4", via: "Handbook, 7"}
      spare: {title: Spare, unit: kN, when: finish == 'oiled', formula: R - F, reference: Code 10}
    checks:
      A.slip: {title: It holds, require: F <= R}
    cautions:
      dry: {when: finish == 'dry', text: It is dry; give a tested mu., statement: It is dry.}
"""
INPUTS = {"F": "10 kN", "width": "100 mm", "mu": 0.2, "finish": "dry"}  # it resists 20 kN


@pytest.fixture
def slipping():
    write_rules(RULES)
    write(
        "rules/procedure.yaml", "title: Slip\nworking_loads: [F]\nbibliography: {Code 1: A., Code 10: B., Handbook: C.}"
    )
    write("rules/usual.yaml", "plausibility:\n  mu: {of: [mu], usual: 0.03 <= value <= 0.6, unusual: Odd friction.}")
    return lambda define=None, **changes: calculation_of(write_case(INPUTS | changes, "./rules", define=define or {}))


def register(calculation):
    return {each.value.key: each for each in Audit(calculation).register}


def settings(calculation, key):
    return [each.setting for each in register(calculation)[key].flips]


def page(calculation, detail):
    return boltwright.render(calculation, "html", detail=detail).decode()


@pytest.mark.parametrize(
    ("written", "formula", "flips_at"),
    [
        ({"value": 15, "title": "Schrauben"}, "150 kN / i", 7),  # 150 kN / 20 kN = 7.5
        ({"value": 15}, "300 kN / (2 * i)", 7),
        ({"value": 15, "type": "number"}, "150 kN / i", 7.5),
        ({"value": 4}, "i * 2.1 kN", 20 / 2.1),
        ({"value": 4, "type": "integer"}, "i * 2.1 kN", 10),
    ],
)
def test_a_count_flips_at_a_whole_number(slipping, written, formula, flips_at):
    assert settings(slipping({"i": written}, F={"formula": formula}), "i") == approx([flips_at])


@pytest.mark.parametrize(
    "written", [{"value": 2.5, "type": "integer"}, {"value": "2 mm", "type": "integer"}, {"value": 2, "type": "bolts"}]
)
def test_a_count_that_is_none_is_refused(slipping, written):
    assert re.search(r"case.yaml:\d+", refusal(slipping, {"i": written}))


def test_an_own_diameter_does_not_turn_negative(slipping):
    calculation = slipping({"D": "10 mm"}, F={"formula": "D**2 * 100 MPa"})
    assert settings(calculation, "D") == approx([200**0.5])


def test_a_break_even_beyond_the_usual_is_left_out(slipping):
    assert settings(slipping(), "mu") == approx([0.1])
    assert settings(slipping(F="1 kN"), "mu") == []  # 0.01
    assert settings(slipping(F="2.9 kN", mu=0.031), "mu") == approx([0.029])  # too near to keep quiet about


def test_dimensions_choices_and_counts_need_no_source(slipping):
    found = register(slipping({"i": 2}, F={"formula": "20 kN / i"}, lever="1 mm"))
    assert {key for key, each in found.items() if each.is_unsourced} == {"mu", "lever"}
    assert register(slipping(width={"value": "100 mm", "basis": "assumed"}))["width"].is_unsourced


def test_the_near_search_finds_the_head_of_the_register(slipping):
    audit = Audit(slipping(F="16 kN"), brief=True)
    assert {each.value.key: each.flips[0].setting for each in audit.with_little_room} == approx(
        {"F": 20000, "width": 80, "mu": 0.16}, rel=1e-4
    )
    assert [each.value.key for each in audit.doubtful_with_little_room] == ["mu"]


def test_only_a_pass_spares_its_reader_the_instructions(slipping):
    assert notes_for_readers(slipping()) == ["A: It is dry."]
    assert slipping().cautions == notes_for_readers(slipping(F="30 kN")) == ["A: It is dry; give a tested mu."]


def test_each_detail_adds_its_part(slipping):
    calculation = slipping(F="16 kN")
    summary, standard, full = (page(calculation, each) for each in ("summary", "standard", "full"))
    assert "A.slip fails at 0.16" in summary and "give a tested" not in standard
    assert standard.count("Handbook") == 1 and "Code 1, 4" in standard and "Code 10" not in standard
    assert "Taken as zero" in standard and 'id="symbol-lever"' in standard
    for chapter in ("register", "nomenclature"):
        assert f'id="{chapter}"' in full and f'id="{chapter}"' not in standard


def test_what_the_designation_fixes_has_no_break_even():
    free = Audit(calculation_of(write_case(JOINT))).free
    assert {"D_A", "plates[1].p_G"} <= set(free)
    assert not {"d", "P", "l", "d_W", "R_p02min", "E_S"} & set(free)


def test_the_flange_names_second_hand_sources_only_at_its_end():
    body, end = page(calculation_of(EXAMPLES / "blind-flange-rev-b.yaml"), "standard").split('id="bibliography"')
    assert "Come2World" not in body and "Come2World" in end
    assert "Zupan" not in end and "NASA" not in end and "12.58" not in body


def test_placeholders_are_pointed_out_and_leave_an_approval_alone(slipping):
    texts = {"title": "New design review", "description": "What is reviewed and why, in Markdown."}
    case = write_case(INPUTS, "./rules", document={"number": "DR-0001"}, **texts)
    told = "placeholder text is still in: title, description, number."
    assert told in cli("check", case).out
    for role in ("author", "checker", "approver"):
        assert told in cli("sign", case, "--role", role, "--name", role).out
    result = json.loads(cli("check", case, "--json").out)
    assert result["approval"] == "approved" and result["placeholders"] == ["title", "description", "number"]
    assert texts["description"] not in page(calculation_of(case), "standard")
    assert (
        "placeholder" not in cli("check", write_case(INPUTS, "./rules", "own.yaml", document={"number": "DR-0001"})).out
    )


def test_a_starter_holds_no_text_to_print():
    assert cli("new", "vdi2230", "cover.yaml").status == 0
    case = boltwright.load("cover.yaml")
    assert (case.title, case.description, dict(case.document)) == ("cover", "", {"revision": "A"})
