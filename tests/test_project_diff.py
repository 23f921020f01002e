"""Two revisions of a project: which joints changed, and why."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

import boltwright
from boltwright.archive.revisions import read_revision
from boltwright.case.model import Layout
from boltwright.project.diff import ProjectDiff
from boltwright.report.outputs.project_diff import project_diff_document
from boltwright.report.printing.render import rendered
from support import EXAMPLES, JOINT, cli, write

PLATES = [{"l": "40 mm", "material": "Works steel"}]


def put(name, **content):
    write(name, yaml.safe_dump(content, sort_keys=False))


def edit(name, old, new):
    assert old in Path(name).read_text()
    Path(name).write_text(Path(name).read_text().replace(old, new))


def write_machine(folder):
    """The head of an M12 bears on 74 mm²: class 8.8 presses with 43 kN / 74 = 580 MPa, and 10.9 with 850 MPa."""
    shared = {key: each for key, each in JOINT.items() if key not in ("bolt", "F_Amax", "plates")}
    put(
        f"{folder}/common.yaml",
        procedure="vdi2230",
        document={"revision": "A"},
        catalogue={
            "table": "materials",
            "source": "Works",
            "rows": [{"name": "Works steel", "E": "205 GPa", "p_G": "1000 MPa"}],
        },
        loads={"file": "loads.csv", "columns": {"id": "Case"}},
        inputs=shared,
    )
    write(
        f"{folder}/loads.csv", "Joint,Case,F_Amax [kN]\ncover,lift,8\ncover,rest,2\nfoot,lift,7\nlid,lift,6\nlid,rest,1"
    )
    for name, grade, plates in (("cover", "8.8", PLATES), ("foot", "10.9", PLATES), ("lid", "8.8", JOINT["plates"])):
        inputs = {"bolt": f"ISO 4014 M12x60-{grade}", "plates": plates}
        put(f"{folder}/joints/{name}.yaml", base="../common.yaml", inputs=inputs, loads={"where": {"Joint": name}})
    put(f"{folder}/project.yaml", title="Machine", joints=["joints"])


@pytest.fixture(autouse=True)
def two_revisions(in_scratch_folder):
    write_machine("old")
    write_machine("new")


def compared(old="old/project.yaml", new="new/project.yaml"):
    outcome = cli("diff", old, new, "--json")
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)


def text():
    return " ".join(cli("diff", "old/project.yaml", "new/project.yaml").out.split())


def causes(data):
    return [
        (each["kind"], each["name"], each["file"], [Path(joint["case"]).stem for joint in each["joints"]])
        for each in data["causes"]
    ]


def test_one_shared_material_value_changes_two_joints_and_one_fails():
    edit("new/common.yaml", "1000 MPa", "700 MPa")
    edit("new/common.yaml", "revision: A", "revision: B")
    data = compared()
    assert data["verdict"] == {"old": "pass", "new": "fail"}
    assert causes(data) == [
        ("catalogue", "p_G of Works steel in materials", "common.yaml", ["foot", "cover"]),
        ("text", "revision", None, ["foot", "cover", "lid"]),
    ]
    assert [[each["changes_verdict"] for each in cause["joints"]] for cause in data["causes"]] == [
        [True, False],
        [False] * 3,
    ]
    assert "(common.yaml), changes 2 joints, and joints/foot.yaml now fails. plates" in text()


def test_a_cause_is_blamed_only_for_the_checks_that_it_reaches():
    edit("new/common.yaml", "f_Z: 10 um", "f_Z: 11 um")
    edit("new/joints/cover.yaml", "-8.8", "-12.9")  # 74 kN / 74 mm² exceeds 900 MPa under the head
    for side in ("old", "new"):
        edit(f"{side}/common.yaml", "1000 MPa", "900 MPa")
    data = compared()
    assert causes(data)[0] == ("value", "bolt", "joints/cover.yaml", ["cover"])
    assert causes(data)[1][:3] == ("value", "f_Z", "common.yaml")
    assert len(data["causes"]) == 2
    # Embedding comes after assembly.
    assert ["R10.assembly" in each["joints"][0]["checks"] for each in data["causes"]] == [True, False]
    assert "One value, bolt, changes joints/cover.yaml, which now fails. Other changes have a part" in text()


def test_the_check_that_moved_is_named_and_not_the_tightening():
    edit("new/loads.csv", "lid,lift,6", "lid,lift,9")
    assert re.search(r"joints/lid.yaml +PASS +R7.preload \d+ % -> \d+ %", text())


def test_to_override_a_shared_value_is_the_joints_own_change():
    edit("new/joints/lid.yaml", "inputs:", "inputs:\n  n: 0.4")
    edit("new/joints/foot.yaml", "inputs:", "inputs:\n  n: 0.5")  # the same as before
    data = compared()
    assert (causes(data), data["changed"]) == ([("value", "n", "joints/lid.yaml", ["lid"])], ["joints/lid.yaml"])


def test_changed_rows_name_their_file_and_only_the_joints_that_take_them():
    edit("new/loads.csv", "lid,lift,6", "lid,lift,60")  # beyond the preload of 43 kN
    edit("new/loads.csv", "cover,rest,2", "cover,rest,3")
    assert causes(compared()) == [("loads", "", "loads.csv", ["lid", "cover"])]
    assert "joints/lid.yaml now fails. lift: F_Amax 6 kN -> 60 kN" in text()


def test_added_removed_and_renamed_joints_and_the_rows_left_behind():
    Path("new/joints/lid.yaml").unlink()
    Path("new/joints/cover.yaml").rename("new/joints/hood.yaml")
    Path("new/joints/foot.yaml").rename("new/joints/leg.yaml")
    edit("new/joints/leg.yaml", "  plates", "  n: 0.5\n  plates")
    put("new/joints/pin.yaml", procedure="vdi2230", inputs=JOINT | {"F_Amax": "90 kN"})
    edit("new/project.yaml", "Machine", "Other machine")
    data = compared()
    assert [(Path(each["case"]).stem, each["status"]) for each in data["joints"]] == [
        ("pin", "added"),
        ("lid", "removed"),
        ("hood", "renamed"),
        ("leg", "renamed"),
    ]
    assert {"old": "joints/cover.yaml", "new": "joints/hood.yaml"} in data["renamed"]
    assert data["other"] == {"title": {"old": "Machine", "new": "Other machine"}}
    assert "no joint takes the rows lift, rest, since joints/lid.yaml went" in text()
    assert compared("new/project.yaml", "old/project.yaml")["coverage"][0]["settled"] == ["lift", "rest"]


def test_a_changed_rule_is_one_cause():
    for side in ("old", "new"):
        shutil.copytree(EXAMPLES / "weld", f"{side}/weld")
        shutil.copy(f"{side}/weld/bracket.yaml", f"{side}/weld/second.yaml")
        put(f"{side}/project.yaml", joints=["weld/bracket.yaml", "weld/second.yaml"])
    rules = next(each for each in Path("new/weld").rglob("*.yaml") if "\nchecks:" in each.read_text())
    edit(rules, " <= ", " <= 0.01 * ")
    first = causes(compared())[0]
    assert (first[0], first[3]) == ("rule", ["bracket", "second"])


def test_json_and_git_revision_as_sides():
    Path("old.json").write_text(cli("check", "old/project.yaml", "--json").out)
    identity = ["-c", "user.name=A", "-c", "user.email=a@example.org"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "A"]):
        subprocess.run(["git", "-C", "new", *arguments], check=True)
    assert cli("diff", "old.json", "HEAD:new/project.yaml").out.endswith("No change of meaning.\n")
    edit("new/common.yaml", "1000 MPa", "700 MPa")
    Path("new/joints/lid.yaml").unlink()
    assert compared("HEAD:new/project.yaml") == compared("old.json") == compared()


def test_a_project_is_not_compared_with_a_case():
    project, case = "old/project.yaml", "new/joints/lid.yaml"
    for arguments, cause in (
        (["diff", project, case], "this is a project, and cannot be compared with a case"),
        (["report", case, "--against", project, "--format", "html"], "this is a project"),
        (["report", project, "--against", case, "--format", "html"], "this is a case"),
    ):
        outcome = cli(*arguments)
        assert (outcome.status, cause in outcome.err) == (2, True)


def test_damaged_json_is_refused():
    data = json.loads(cli("check", "old/project.yaml", "--json").out)
    del data["record"]["joints"]["joints/lid.yaml"]["files"]
    outcome = cli("diff", write("old.json", json.dumps(data)), "new/project.yaml")
    assert (outcome.status, "damaged" in outcome.err) == (2, True)


def test_report_against_an_earlier_revision():
    edit("new/common.yaml", "1000 MPa", "700 MPa")
    edit("new/project.yaml", "Machine", "<i>Machine")
    project = boltwright.evaluate(boltwright.load_project("new/project.yaml"))
    page = " ".join(boltwright.render(project, "html", against="old/project.yaml", detail="summary").decode().split())
    assert "changes 2 joints, and joints/foot.yaml now fails." in page
    assert "<i>Machine" not in page
    sides = (read_revision(f"{each}/project.yaml", False) for each in ("old", "new"))
    alone = " ".join(rendered(project_diff_document(ProjectDiff(*sides), Layout()), "html").decode().split())
    assert all(each in alone for each in ("The verdict was PASS", "joints/foot.yaml now fails", "&lt;i&gt;Machine"))
