import json
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
from filelock import FileLock

from boltwright.case.folder import CaseFolder
from boltwright.project.read import read_project
from boltwright.project.review import ProjectReview
from boltwright.review.review import Review
from boltwright.rulebook import editions, load
from solver_writers.op2 import CBUSH, Forces, write_op2
from support import JOINT, calculation_of, cli, write, write_case, write_rules

ROLES = ("author", "checker", "approver")
NAMES = {"author": "Ada", "checker": "Ben", "approver": "Cy"}
A, B, C = "joints/a.yaml", "joints/b.yaml", "c.yaml"
WAIVER = {"check": "load", "reason": "Proof test 4", "by": "Chief"}


@pytest.fixture(autouse=True)
def machine(in_scratch_folder):
    """Three joints with one check each, two of them in a listed folder."""
    write_rules(
        """
        inputs:
          F: {title: Load, unit: kN}
          F_lim: {title: Limit, unit: kN}
        checks:
          load: {title: Load, require: F <= F_lim, reference: Test}
        """
    )
    write("common.yaml", "procedure: ./rules\ninputs: {F_lim: 10 kN}\n")
    write("machine.yaml", "title: Press\njoints: [joints, c.yaml]\n")
    for name, load_in_kn in ((A, 1), (B, 2), (C, 3)):
        write_joint(name, F=f"{load_in_kn} kN")


def write_joint(name, more=None, **inputs):
    base = "../" * name.count("/") + "common.yaml"
    write(name, json.dumps({"base": base, "inputs": inputs} | (more or {}), indent=1))


def sign(role, *options, file="machine.yaml", name=None):
    return cli("sign", file, "--role", role, "--name", name or NAMES[role], *options)


def sign_all(*options, file="machine.yaml"):
    assert [sign(role, *options, file=file).status for role in ROLES] == [0, 0, 0]


def review(file="machine.yaml"):
    return ProjectReview.of(read_project(CaseFolder(Path(file), False)))


def state(file="machine.yaml"):
    return review(file).approval.state


def alone(name):
    return Review(calculation_of(name)).approval


def signoffs():
    return {path.as_posix(): path.read_text() for path in Path().rglob("*.signoff.yaml")}


def counts():
    return {name.removesuffix(".signoff.yaml"): text.count("- role:") for name, text in signoffs().items()}


def refused(role, *options, **names):
    before, run = signoffs(), sign(role, *options, **names)
    assert (run.status, signoffs()) == (1, before)
    return run.out


def raise_finding(file):
    assert cli("finding", "add", file, "--name", "Di", "--text", "Why?").status == 0


def test_three_commands_approve_every_joint_as_it_shows_alone():
    states = [(sign(role).status, state()) for role in ROLES]
    assert states == [(0, "draft"), (0, "checked"), (0, "approved")]
    assert [alone(name).state for name in (A, B, C)] == ["approved"] * 3
    assert (review().approval.summary, review().approval.doubts) == ("Approved.", [])


def test_only_the_changed_joint_is_checked_and_signed_again():
    sign_all()
    write_joint(B, F="4 kN")
    approval = review().approval
    assert (approval.state, approval.changes.changed, approval.to_check) == ("stale", [B], {B: ["A"]})
    assert (approval.joint_states[A], approval.joint_states[C]) == ("approved", "approved")
    assert f"To be checked again: {B} (A)." in sign("author").out
    assert f"The project, {B}: A checker" in refused("approver")
    assert (sign("checker").status, f"Changed: {B}." in sign("approver").out, state()) == (0, True, "approved")
    assert counts() == {"machine": 6, "joints/a": 3, "joints/b": 6, "c": 3}


def swap_with_their_signoffs():
    for suffix in (".yaml", ".signoff.yaml"):
        one, other = Path(f"joints/a{suffix}"), Path(f"joints/b{suffix}")
        texts = one.read_text(), other.read_text()
        one.write_text(texts[1]), other.write_text(texts[0])


def copy_with_its_signoffs():
    for suffix in (".yaml", ".signoff.yaml"):
        shutil.copy(f"joints/a{suffix}", f"joints/d{suffix}")


def rewriting(file, text):
    return lambda: write(file, text)


@pytest.mark.parametrize(
    ("change", "told", "again"),
    [
        (lambda: write_joint("joints/d.yaml", F="1 kN"), "Added: joints/d.yaml.", ["joints/d.yaml"]),
        (copy_with_its_signoffs, "Added: joints/d.yaml.", []),
        (rewriting("machine.yaml", "title: Press\njoints: [joints]"), "Removed: c.yaml.", []),
        (rewriting("joints/lid.yaml", "todo: the lid"), "not read as a joint has come", []),
        (Path(A).unlink, f"Removed: {A}.", []),
        (swap_with_their_signoffs, f"Changed: {A}, {B}.", []),
        (rewriting("common.yaml", "procedure: ./rules\ninputs: {F_lim: 9 kN}"), f"Changed: {A}, {B}, {C}.", [A, B, C]),
        (rewriting("machine.yaml", "title: Pump\njoints: [joints, c.yaml]"), "own text has changed", []),
        (Path("c.signoff.yaml").unlink, "sign-offs are gone, with any findings, of: c.yaml.", [C]),
        (lambda: shutil.copy("joints/a.signoff.yaml", "c.signoff.yaml"), "checked again: c.yaml (A)", [C]),
        (lambda: shutil.copy("machine.signoff.yaml", "c.signoff.yaml"), "checked again: c.yaml", [C]),
        (lambda: shutil.copy("c.signoff.yaml", "machine.signoff.yaml"), "No signature of the project stands", []),
    ],
)
def test_what_makes_it_stale(change, told, again):
    sign_all()
    change()
    approval = review().approval
    assert (approval.state, list(approval.to_check)) == ("stale", again)
    assert told in approval.summary


def test_order_comments_units_backups_and_report_options_change_nothing():
    sign_all()
    before = review().fingerprint
    write("machine.yaml", f"# Ours\njoints: [c.yaml, {B}, ./{A}]\nreport: {{paper: letter}}\ntitle: Press\n")
    write_joint(A, {"report": {"units": "us"}}, F="1000 N")
    shutil.copy(A, f"{A}.bak")
    assert (state(), review().fingerprint) == ("approved", before)


def test_a_joint_approved_again_alone_leaves_the_project_stale():
    sign_all()
    write_joint(C, F="5 kN")
    sign_all(file=C)
    assert (state(), review().approval.to_check) == ("stale", {})


def test_editing_the_signed_list_gains_nothing():
    sign_all()
    write("machine.yaml", "title: Press\njoints: [joints]")
    lines = Path("machine.signoff.yaml").read_text().splitlines()
    write("machine.signoff.yaml", "\n".join(line for line in lines if C not in line))
    assert state() == "stale"


def test_rows_that_no_joint_takes_are_signed_and_shown():
    table = "id,Joint,F [kN]\n1,a,1\n2,b,2\n3,lid,50\n"
    write("loads.csv", table)
    for name in (A, B):
        write_joint(name, {"loads": {"file": "../loads.csv", "where": {"Joint": Path(name).stem}}})
    sign("author"), sign("checker")
    assert "Taken by no joint: loads.csv: 1 row" in sign("approver").out
    write("loads.csv", table + "4,lid,60\n")
    assert (state(), review().approval.to_check) == ("stale", {})
    write("loads.csv", table.replace("b,2", "b,3"))
    assert (state(), list(review().approval.to_check)) == ("stale", [B])
    write("loads.csv", "id,Joint,F [kN]\n3,lid,50\n2,b,2\n1,a,1\n")
    assert state() == "approved"


def test_of_a_solvers_file_the_taken_forces_and_the_untaken_elements_count():
    def solve(forces):
        write_op2(Path("m.op2"), [Forces(CBUSH, 1, {each: (0, 0, z, 0, 0, 0) for each, z in forces.items()})])

    solve({101: 900, 102: 900})
    loads = {"file": "m.op2", "units": {"force": "N", "length": "mm"}, "axis": "z", "elements": [101]}
    write_case(JOINT | {"F_Amax": None, "F_Amin": None}, name="m12.yaml", loads=loads)
    write("machine.yaml", "joints: [m12.yaml]")
    assert "102" in sign("checker").out
    solve({101: 900, 102: 1000})
    assert state() == "checked"
    solve({101: 900, 102: 900, 103: 900})
    assert (state(), review().approval.joint_states) == ("stale", {"m12.yaml": "checked"})


def test_a_refusal_names_every_joint_and_writes_nothing():
    write_joint(A, F="11 kN")
    write_joint(B)
    sign("author"), sign("checker")
    raise_finding(C), raise_finding("machine.yaml")
    text = refused("approver")
    expected = (f"{A}: These checks fail", f"{B}: The calculation is incomplete", f"The project, {C}: Finding 1")
    assert [each for each in expected if each not in text] == []


def test_a_waived_failure_is_approved_and_named():
    write_joint(A, {"waivers": [WAIVER]}, F="11 kN")
    sign("author"), sign("checker")
    assert f"Failing: {A}.\nThe verdict is fail. Approved." in sign("approver").out


def test_no_author_of_any_part_is_the_checker():
    write_joint(A, {"document": {"author": "Ben"}}, F="1 kN")
    sign("author", file=C, name="Ben")
    assert refused("checker") == f"Refused: {A}, {C}: Ben is the author, and cannot be the checker.\n"
    write("machine.yaml", f"document: {{author: Ben}}\njoints: [{B}]")
    assert refused("checker").startswith("Refused: The project: Ben is the author")


def test_a_checker_who_turns_author_of_a_joint_stops_counting():
    sign_all()
    Path("c.signoff.yaml").unlink()
    for role, name in zip(ROLES, ("Ben", "Di", "Cy"), strict=True):
        sign(role, file=C, name=name)
    assert (alone(C).state, state()) == ("approved", "draft")
    assert "Ben is an author" in review().approval.summary


def test_a_joint_rejected_alone_is_not_signed_past():
    sign_all()
    sign("checker", "--decision", "reject", file=C)
    write_joint(C, {"description": "A typo less."}, F="3 kN")
    assert (state(), "c.yaml: Ben has rejected it" in refused("checker")) == ("rejected", True)
    assert (sign("checker", name="Di").status, "c.yaml: Ben has rejected it" in refused("approver")) == (0, True)


def test_a_finding_after_the_approval_suspends_it():
    sign_all()
    raise_finding(B)
    assert (state(), f"Findings not closed: {B} (1)." in review().approval.summary) == ("checked", True)
    assert (cli("finding", "close", B, 1, "--name", "Di").status, state()) == (0, "approved")


def test_a_rejection_is_a_finding_of_the_project_and_outlives_edits():
    sign_all()
    assert "finding 1 of the project" in sign("checker", "--decision", "reject", "--comment", "No lid").out
    write("machine.yaml", "title: The press\njoints: [joints, c.yaml]")
    sign("checker", name="Di")
    assert (state(), alone(A).state, "No lid" in refused("approver")) == ("rejected", "approved", True)
    assert [sign("checker").status, sign("approver").status, state()] == [0, 0, "approved"]


def test_the_approver_hears_of_a_failing_joint_that_was_dropped():
    write_joint(C, F="11 kN")
    sign("checker")
    write("machine.yaml", "title: Press\njoints: [joints]")
    refused("approver")
    sign("checker")
    assert "Removed: c.yaml (its verdict was fail)." in sign("approver").out


def test_neither_renaming_nor_dropping_sheds_a_finding():
    sign("author")
    for file in (A, C, "machine.yaml"):
        raise_finding(file)
    write("machine.yaml", "joints: [joints]")
    Path(A).rename("joints/z.yaml")
    sign("checker")
    assert "c.signoff.yaml is no part of the project any more, but holds findings" in refused("approver")
    Path("machine.yaml").rename("press.yaml")
    sign("checker", file="press.yaml")
    text = refused("approver", file="press.yaml")
    assert [line.split()[1] for line in text.splitlines()] == [
        str(Path("joints/a.signoff.yaml")),
        "machine.signoff.yaml",
    ]


def test_a_finding_is_followed_to_another_folder_and_missed_when_it_is_gone():
    sign("author")
    raise_finding(C)
    write("machine.yaml", "joints: [joints]")
    Path("old").mkdir()
    moved = Path("c.signoff.yaml").rename("old/c.signoff.yaml")
    sign("checker")
    assert "c.signoff.yaml is no part of the project any more, but holds findings" in refused("approver")
    moved.unlink()
    assert "Earlier sign-offs were gone, with any findings, of: c.yaml." in sign("approver").out


def test_doubts_about_roles():
    sign("checker", file=C, name="Cy")
    sign("checker"), sign("approver")
    assert review().approval.doubts == [
        "The author has not signed this content.",
        "c.yaml: The approver, Cy, is also the checker.",
    ]
    sign("author", name="Ada"), sign("approver", name="Ada")
    assert "The approver, Ada, is also the author." in review().approval.doubts


def test_an_interrupted_run_is_repeated(monkeypatch):
    sign("author"), sign("checker")
    real = Path.replace

    def full_disk(path, target):
        if target.name == "b.signoff.yaml":
            raise OSError(28, "No space left on device")
        return real(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", full_disk)
        assert (sign("approver").status, state()) == (2, "checked")
    assert (sign("approver").status, state(), set(counts().values())) == (0, "approved", {3})


def test_nothing_is_written_while_any_file_is_locked(monkeypatch):
    monkeypatch.setattr("boltwright.review.signing._LOCK_WAIT", 0)
    with FileLock(".machine.signoff.yaml.lock"):
        assert ("Someone else is signing" in sign("author").err, signoffs()) == (True, {})


def test_two_cases_cannot_share_a_signoff_file():
    write_joint("joints/a.yml", F="2 kN")
    assert (sign("author").status, signoffs()) == (2, {})


def key_for(name, file):
    subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", file], check=True)
    return f"{name} {Path(f'{file}.pub').read_text()}"


def test_the_projects_signers_serve_its_subfolders(monkeypatch):
    write("allowed_signers", key_for("Ben", "ben"))
    other = key_for("Ben", "other")
    assert "does not list this key" in refused("checker", "--key", "other", file=A)
    assert "does not list this key" in refused("checker", "--key", "other")
    sign("checker")
    calls, real = [], subprocess.run
    monkeypatch.setattr(subprocess, "run", lambda command, **more: calls.append(command[2]) or real(command, **more))
    assert (sign("checker", "--key", "ben").status, calls.count("sign")) == (0, 1)
    assert [each.proof for each in alone(A).standing] == ["authenticated"]
    # A list in the subfolder judges its joints, and has no say in the project's own record.
    write("joints/allowed_signers", other)
    assert "Refused: allowed_signers does not list" in refused("checker", "--key", "other")
    Path("joints/allowed_signers").unlink()
    write("allowed_signers", other)
    assert (alone(A).state, state()) == ("stale", "stale")


def test_a_list_above_a_case_counts_only_within_a_project():
    write("allowed_signers", "")
    write_case(JOINT, name="elsewhere/case.yaml")
    assert calculation_of("elsewhere/case.yaml").case.allowed_signers is None


@pytest.mark.parametrize(("factor", "expected"), [(0.999, "approved"), (0.1, "stale")])
def test_a_change_of_the_built_in_rules_is_judged_joint_by_joint(monkeypatch, factor, expected):
    write_case(JOINT, name="m12.yaml")
    write("machine.yaml", "joints: [m12.yaml]")
    first, today = editions.released("0.1.0"), load._built_in(load.RULES / "vdi2230")

    def install(limit):
        old, new = b"F_Mmax <= F_Mzul", f"F_Mmax <= {limit} * F_Mzul".encode()
        files = {name: each.replace(old, new) for name, each in first.files.items()}
        procedure = replace(first, name=f"with {limit}", files=files).in_place_of(today)
        monkeypatch.setattr(load, "_built_in", lambda folder: procedure)

    install(1)
    sign("checker"), sign("approver")
    before = review().fingerprint
    install(factor)
    after = review()
    assert (after.fingerprint, after.approval.state) == (before, expected)
    assert ("m12.yaml: The rules have changed" in after.approval.summary) == (expected == "stale")
