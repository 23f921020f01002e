"""A project's PDF verifies with nothing else at hand, and names what was altered."""

import json
import os
import shutil
from pathlib import Path

import pikepdf
import pytest

from boltwright.archive.printed_project import PrintedProject
from boltwright.archive.verify import verify
from solver_writers.op2 import CBUSH, Forces, write_op2
from support import JOINT, cli, page_texts
from test_project_diff import edit, put, write_machine
from test_verify_pdf import MANIFEST, altered, replacing, retyped, with_manifest


def write_signed_machine():
    """Two joints on one table and two on one solver's file, which has elements that neither takes."""
    write_machine("m")
    Path("m/joints/foot.yaml").unlink()
    write_op2(Path("m/model.op2"), [Forces(CBUSH, 1, dict.fromkeys(range(101, 107), (0, 0, 3000, 0, 0, 0)))])
    block = {"file": "model.op2", "units": {"force": "N", "length": "mm"}, "axis": "z"}
    inputs = {key: each for key, each in JOINT.items() if key != "F_Amax"}
    for name, elements in (("left", [101, 102]), ("right", [102, 103])):
        put(f"m/{name}.yaml", procedure="vdi2230", inputs=inputs, loads=block | {"elements": elements})
    put("m/project.yaml", title="Machine", joints=["joints", "left.yaml", "right.yaml"])
    assert cli("sign", "m/project.yaml", "--role", "checker", "--name", "The checker").status == 0


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder, before = tmp_path_factory.mktemp("record"), Path.cwd()
    os.chdir(folder)
    try:
        write_signed_machine()
        shutil.copytree("m", "old")
        edit("old/common.yaml", "1000 MPa", "900 MPa")
        edit("old/left.yaml", "- 101", "- 104")
        options = ["--format", "pdf", "--detail", "summary", "--against", "old/project.yaml", "-o", "."]
        outcome = cli("report", "m/project.yaml", *options)
        assert outcome.status == 0, outcome.err
        shutil.rmtree("m")
    finally:
        os.chdir(before)
    return folder / "project.pdf"


@pytest.fixture
def review(report, monkeypatch):
    """The project as the report's attachments give it, without the time that its pages take."""
    monkeypatch.setattr("boltwright.archive.verify_project.page_statements", lambda *_, **__: [])
    return verify(report, None, False).review


def problems(path):
    return " ".join(each.text for each in verify(Path(path), None, False).statements if each.status == "problem")


def test_it_verifies_alone_and_carries_each_file_once(report):
    outcome = cli("verify", report)
    assert (outcome.status, "Every page has the text and the look" in outcome.out) == (0, True), outcome.out
    assert "Every joint: The checker" in outcome.out
    with pikepdf.open(report) as pdf:
        manifest = json.loads(pdf.attachments[MANIFEST].get_file().read_bytes())
    names = [each["name"] for each in manifest["files"]]
    assert (names.count("common.yaml"), names.count("loads.csv"), len(manifest["procedures"])) == (1, 1, 1)
    assert manifest["detail"] == "summary"


def test_untaken_elements_are_found_again_without_the_solvers_file(review):
    assert [each.names for each in review.coverage.untaken if each.kind == "elements"] == [("104-106",)]
    assert [each.names for each in review.coverage.twice] == [("102",)]


def test_the_joint_that_differs_is_named(report, review):
    found = problems(altered(report, replacing("loads.csv", b"lid,lift,6", b"lid,lift,9")))
    assert "joints/lid.yaml gives other results" in found
    assert "cover.yaml gives" not in found
    assert "does not run: joints/lid.yaml" in problems(altered(report, replacing("lid.yaml", b"M12", b"X12")))


def test_nothing_is_dropped_unnoticed(report, review):
    def without(name):
        return problems(with_manifest(report, lambda manifest: manifest["joints"].pop(name)))

    assert "joints/lid.yaml is recorded, but not attached" in without("joints/lid.yaml")
    assert "lists left.yaml, which the report does not carry" in without("left.yaml")
    assert "elements of model.op2" in problems(altered(report, replacing(MANIFEST, b"101-106", b"101-103")))
    assert cli("verify", with_manifest(report, lambda manifest: manifest.pop("procedures"))).status == 2


def test_a_claim_to_another_version_does_not_hide_a_forged_page(report):
    def later(manifest):
        manifest["version"], manifest["made_with"]["program"] = "9.0.0", "other"

    honest = cli("verify", with_manifest(report, later))
    assert (honest.status, "the table of joints" in honest.out) == (0, True), honest.out
    assert "The checker is not printed" in problems(with_manifest(retyped(report, "The checker", "The chef"), later))


def test_it_verifies_where_its_rules_are_of_no_known_edition(report, monkeypatch):
    monkeypatch.setattr("boltwright.archive.unpack.known_editions", list)
    monkeypatch.setattr("boltwright.archive.printed.hides_text", lambda *_: False)
    outcome = cli("verify", report)
    assert (outcome.status, "fingerprint is taken as recorded" in outcome.out) == (0, True), outcome.out


def test_retyped_values_are_noticed(report, review, monkeypatch):
    monkeypatch.setattr("boltwright.archive.printed.hides_text", lambda *_: False)
    pages = page_texts(report.read_bytes())
    sheet = next(index for index, text in enumerate(pages) if "NOT FOR USE" in text)
    last = max(index for index, text in enumerate(pages) if "Joint 4 · right.yaml" in text and "The checker" in text)
    for old, new, page, found in (
        ("M12", "M21", 0, "the table of joints shows joints/cover.yaml with other values"),
        ("lid.yaml", "lad.yaml", 0, "the table of joints lacks joints/lid.yaml"),
        ("no joint", "a joint", 0, "the verdict is printed without what is taken by no joint"),
        ("0.12", "0.21", sheet, "the torque sheet shows joints/cover.yaml with other values"),
        ("NOT APPROVED", "APPROVED", sheet, "the torque sheet shows joints/cover.yaml with other values"),
        ("NOT FOR USE", "FOR USE", sheet, "the torque sheet does not show the project as checked"),
        ("The checker", "The check", last, "right.yaml: The checker is not printed as checker"),
    ):
        forged = Path(retyped(report, old, new, page)).read_bytes()
        assert found in PrintedProject.of(forged, review, "si", {}).compare()[0]


def test_the_pdf_is_a_side_of_a_comparison_and_the_project_verifies_as_a_case_does(report):
    write_signed_machine()
    assert cli("diff", report, "m/project.yaml").out.endswith("No change of meaning.\n")
    assert cli("verify", "m/project.yaml").status == 0
    edit("m/left.yaml", "- 101", "- 104")
    changes = json.loads(cli("diff", report, "m/project.yaml", "--json").out)
    assert [(each["kind"], each["file"]) for each in changes["causes"]] == [("loads", "model.op2")]
    assert [(each["untaken"], each["settled"]) for each in changes["coverage"]] == [(["101"], ["104"])]
    outcome = cli("verify", "m/project.yaml")
    assert (outcome.status, "left.yaml: Stale" in outcome.out, "right.yaml: Stale" in outcome.out) == (1, True, False)
