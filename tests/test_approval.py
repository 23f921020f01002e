import json
import random
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from boltwright.review.review import Review
from support import EXAMPLES, JOINT, calculation_of, cli, result_of, run, write, write_case, write_rules

FAILING = JOINT | {"F_Amax": "30 kN"}  # R7 alone
WAIVER = {"check": "R7.preload", "reason": "Proof test 4", "by": "Chief"}
SIGNOFFS = Path("case.signoff.yaml")


def sign(role, name=None, *options):
    return cli("sign", "case.yaml", "--role", role, "--name", name or f"The {role}", *options)


def sign_all():
    return [sign(role).status for role in ("author", "checker", "approver")]


def approval():
    return result_of("case.yaml")["approval"]


def test_states_in_order():
    write_case(JOINT)
    states = [approval()]
    for role in ("author", "checker", "approver"):
        assert sign(role).status == 0
        states.append(approval())
    assert (states, cli("verify", "case.yaml").status) == (["draft", "draft", "checked", "approved"], 0)
    write_case(JOINT | {"mu_Kmin": 0.13})
    assert (approval(), result_of("case.yaml")["steps_to_check_again"]) == ("stale", ["R13"])
    assert (cli("verify", "case.yaml").status, sign("approver").status) == (1, 1)
    write_case(JOINT)
    assert approval() == "approved"


def test_approval_needs_a_checker_who_is_not_the_author():
    write_case(JOINT, document={"author": "Müller, A."})
    assert [sign("approver").status, sign("checker", "a muller").status, SIGNOFFS.exists()] == [1, 1, False]
    assert [sign("author", "B").status, sign("checker", " b ").status] == [0, 1]
    assert [sign("checker", "C").status, sign("author", "C").status] == [0, 1]


def test_rejection_stands_until_it_is_withdrawn():
    write_case(JOINT)
    sign("checker", "One")
    sign("checker", "Two", "--decision", "reject", "--comment", 'n is "too" low:\n- see R3 \\ é')
    assert (approval(), sign("approver").status, cli("verify", "case.yaml").status) == ("rejected", 1, 1)
    assert result_of("case.yaml")["signoffs"][1]["comment"] == 'n is "too" low:\n- see R3 \\ é'
    assert [sign("checker", "Two").status, sign("approver").status, approval()] == [0, 0, "approved"]


@pytest.mark.parametrize("inputs", [FAILING, JOINT | {"mu_Kmin": None}])
def test_failure_or_gap_cannot_be_approved_even_by_editing_the_file(inputs):
    write_case(inputs)
    assert sign_all() == [0, 0, 1]
    sign("checker", "Forged")
    head, _, tail = SIGNOFFS.read_text().rpartition('role: "checker"')
    SIGNOFFS.write_text(f'{head}role: "approver"{tail}')
    assert approval() == "checked"


def test_waiver_lapses_when_the_result_gets_worse():
    write_case(FAILING, waivers=[WAIVER])
    assert sign_all() == [0, 0, 0]
    result = result_of("case.yaml")
    assert (result["verdict"], result.status("R7.preload"), result["approval"]) == ("fail", "waived", "approved")
    assert cli("check", "case.yaml").status == 1
    assert run(FAILING | {"F_Amax": "29 kN"}, waivers=[WAIVER]).status("R7.preload") == "waived"
    assert run(FAILING | {"F_Amax": "30.1 kN"}, waivers=[WAIVER]).status("R7.preload") == "fail"
    assert sign_all() == [0, 0, 1]
    assert (
        run(FAILING | {"F_Amax": "30.1 kN"}, waivers=[WAIVER | {"date": "2026-12-21"}]).status("R7.preload") == "waived"
    )


def test_waiver_has_its_limits():
    assert run(FAILING, waivers=[WAIVER | {"up_to": "101 %"}]).status("R7.preload") == "fail"
    assert run(FAILING | {"n": None}, waivers=[WAIVER]).status("R7.preload") == "incomplete"
    assert cli("check", write_case(FAILING, waivers=[{"check": "R7.preload", "by": "Chief"}])).status == 2


def key_for(name):
    subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", name], check=True)
    return f'"The {name}" {Path(f"{name}.pub").read_text()}'


def test_ssh_signatures():
    write_case(JOINT)
    write("trusted", key_for("checker") + key_for("approver"))
    assert [sign(role, None, "--key", role).status for role in ("checker", "approver")] == [0, 0]
    assert [each["authenticated"] for each in result_of("case.yaml")["signoffs"]] == [False, False]
    assert cli("verify", "case.yaml", "--allowed-signers", "trusted").status == 0
    shutil.copy("trusted", "allowed_signers")
    assert [each["authenticated"] for each in result_of("case.yaml")["signoffs"]] == [True, True]
    assert sign("approver", None, "--key", "checker").status == 1
    signed = SIGNOFFS.read_text()
    SIGNOFFS.write_text(signed.replace('date: "2', 'date: "1', 1))
    assert (approval(), "altered" in cli("verify", "case.yaml").out) == ("stale", True)
    SIGNOFFS.write_text(signed.rpartition("    signature:")[0])
    assert cli("verify", "case.yaml", "--allowed-signers", "trusted").status == 1


def test_only_a_key_withdraws_a_signed_rejection():
    write_case(JOINT)
    write("allowed_signers", key_for("checker"))
    sign("checker")
    unsigned = SIGNOFFS.read_text().partition("records:\n")[2]
    sign("checker", None, "--key", "checker", "--decision", "reject")
    assert sign("checker").status == 1
    SIGNOFFS.write_text(SIGNOFFS.read_text() + unsigned)
    assert (approval(), sign("approver").status) == ("rejected", 1)
    assert [sign("checker", None, "--key", "checker").status, sign("approver").status] == [0, 0]


INSPECTED = """
    inputs:
      t: {title: Thickness, unit: mm}
      unread: {title: Unread, type: condition, default: t > 1 m}
    checks:
      thin: {title: Thin, require: t <= 10 mm}
      visual: {title: Inspected to level B, attest: true}
      idle: {title: Idle, when: unread, otherwise: No., require: t > 0}
    cautions:
      preheat: {when: t > 5 mm, text: Preheat to 150 C.}
"""


def inspected(rules, thickness="12 mm", **waiver):
    attested = [{"check": "visual", "by": "Inspector", "date": "2026-12-20", "finding": "pass"}]
    write_case(
        {"t": thickness}, write_rules(rules), attestations=attested, waivers=[WAIVER | {"check": "thin"} | waiver]
    )


@pytest.mark.parametrize(
    ("old", "new"),
    [("level B", "level D"), ("150 C", "50 C"), ("t > 5 mm", "t > 50 mm"), ("when: unread", "when: t < 0")],
)
def test_words_that_are_requirements_are_signed_and_compared(old, new):
    inspected(INSPECTED)
    assert sign_all() == [0, 0, 0]
    cli("report", "case.yaml", "--format", "json")
    inspected(INSPECTED.replace(old, new))
    assert approval() == "stale"
    assert "Steps to read: A" in cli("diff", "reports/case.json", "case.yaml").out


def test_waiver_does_not_pass_to_another_check_or_a_higher_bound():
    inspected(INSPECTED)
    sign_all()
    inspected(INSPECTED.replace("t <= 10 mm", "t / 2 <= 5.5 mm"))
    assert result_of("case.yaml").status("thin") == "fail"
    inspected(INSPECTED, "13 mm", up_to="200 %")
    assert result_of("case.yaml").status("thin") == "fail"


def test_source_of_a_catalogue_row_is_signed():
    def fingerprint(source):
        own = {"table": "materials", "source": source, "rows": [{"name": "Ours", "E": "205 GPa", "p_G": "700 MPa"}]}
        return run(JOINT | {"plates": [{"l": "40 mm", "material": "Ours"}]}, catalogue=own)["fingerprints"]["content"]

    assert fingerprint("Works  1") == fingerprint("Works 1") != fingerprint("A guess")


def test_named_bolts_have_no_order_and_a_moved_one_is_named():
    def joint(name, bolts):
        pattern = {"bolts": [{"id": id, "x": f"{x} mm", "y": f"{y} mm"} for id, x, y in bolts]}
        return write_case({}, "bolt-loads", name, pattern=pattern, loads=[{"F_z": "1 kN"}])

    bolts = [("B1", 0, 0), ("B2", 170, 0), ("B3", 0, 90)]
    old, turned = joint("old.yaml", bolts), joint("turned.yaml", bolts[::-1])
    assert result_of(old)["fingerprints"] == result_of(turned)["fingerprints"]
    moved = cli("diff", old, joint("new.yaml", [*bolts[:2], ("B3", 0, 91)])).out
    assert "bolt B3 (0, 90) mm -> (0, 91) mm" in " ".join(moved.split())


def test_people_signing_at_once_lose_no_record():
    write_case(JOINT)
    result_of("case.yaml")
    command = [sys.executable, "-m", "boltwright", "sign", "case.yaml", "--role", "checker", "--name"]
    assert [each.wait() for each in [subprocess.Popen([*command, f"N{index}"]) for index in range(5)]] == [0] * 5
    assert sorted(each["name"] for each in result_of("case.yaml")["signoffs"]) == [f"N{index}" for index in range(5)]


def test_kill_in_mid_write_loses_no_record():
    write_case(JOINT)
    sign("author")
    before = SIGNOFFS.read_bytes()
    dying = "import os; from boltwright.cli import main; os.fsync = lambda _: os._exit(9); main()"
    assert (
        subprocess.run(
            [sys.executable, "-c", dying, "sign", "case.yaml", "--role", "checker", "--name", "C"]
        ).returncode
        == 9
    )
    assert (SIGNOFFS.read_bytes(), sign("checker").status) == (before, 0)
    assert SIGNOFFS.read_bytes().startswith(before)


def test_damaged_sign_offs_are_an_error():
    write_case(JOINT)
    sign("author")
    SIGNOFFS.write_text(SIGNOFFS.read_text() + "<<<<<<< HEAD\n")
    assert (cli("check", "case.yaml").status, sign("checker").status) == (2, 2)


FLANGE = yaml.safe_load((EXAMPLES / "blind-flange.yaml").read_text())
SPELLINGS = [
    ("17.5 mm", "1,75 cm"),
    ("value: 22 MPa", "value: 220 bar"),
    ("ISO 4762 M16x60-12.9", "DIN 912 M16×60-12,9"),
    ("S355J0", "1.0553"),
    ("pi / 4 *", "(pi/4)*"),
    ("2026-12-20", "20.12.2026"),
]
MEANINGS = [
    ("17.5 mm", "17.500001 mm"),
    ("22 MPa", "23 MPa"),
    ("12.9", "10.9"),
    ("S355J0", "E295"),
    ("p_low / i", "p_low / i / 1.01"),
    ("FE model", "Guess"),
    ("simulated", "measured"),
    ("0.16", "0.17"),
    ("Fifteen", "Sixteen"),
    ("DR-0042", "DR-0043"),
    ("torque", "impact"),
    ("16 um", "17 um"),
]


def shuffled(node, order):
    return (
        {key: shuffled(node[key], order) for key in order.sample(list(node), len(node))}
        if isinstance(node, dict)
        else node
    )


@cache  # the original and its few changes come again and again
def fingerprint(text):
    return Review.of(calculation_of(write("case.yaml", text))).fingerprints["content"]


@given(
    st.integers(0, 999),
    st.sets(st.sampled_from(SPELLINGS)),
    st.sampled_from(MEANINGS),
    st.sampled_from([None, True, False]),
)
def test_fingerprint_changes_with_meaning_and_never_with_formatting(seed, spellings, meaning, flow):
    original = yaml.safe_dump(FLANGE, width=999)
    text = "# A comment\n" + yaml.safe_dump(
        shuffled(FLANGE, random.Random(seed)), sort_keys=False, default_flow_style=flow, width=999
    )
    for old, new in spellings:
        text = text.replace(old, new.replace(",", ".") if flow is not False else new)
    assert fingerprint(text) == fingerprint(original) != fingerprint(original.replace(*meaning))


def test_fingerprint_covers_the_rules_and_pictures_used():
    shutil.copytree(EXAMPLES / "weld", ".", dirs_exist_ok=True)
    write("a.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
    write("bracket.yaml", Path("bracket.yaml").read_text() + "description: '![](a.svg)'\n")
    seen = []
    for file, old, new in [
        ("weld-rules/W2-stress.yaml", "Mean shear", "Shear"),
        ("weld-rules/W2-stress.yaml", "3 * tau", "2 * tau"),
        ("weld-rules/W2-stress.yaml", "<= sigma_zul", "<= 1.1 * sigma_zul"),
        ("weld-rules/W1-section.yaml", "8 * a_w", "7 * a_w"),
        ("a.svg", "/>", " width='1'/>"),
    ]:
        before = result_of("bracket.yaml")["fingerprints"]["content"]
        Path(file).write_text(Path(file).read_text().replace(old, new))
        seen.append(result_of("bracket.yaml")["fingerprints"]["content"] != before)
    assert seen == [False, True, True, True, True]


def test_released_sign_offs_stay_valid():
    """A change to how fingerprints are made would turn every stored approval stale."""
    stored = cli("verify", Path(__file__).parent / "released" / "bracket.yaml", "--json")
    assert (stored.status, json.loads(stored.out)["approval"]) == (0, "approved")
