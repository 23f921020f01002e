"""A project is all its joints, or an error."""

import json
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
import yaml

import boltwright
from boltwright.web.project_app import project_workbench
from support import cli, refusal, write

RULES = """
step: A
title: A step
inputs:
  F: {title: Load, unit: N}
checks:
  C: {title: Load, require: F <= 10 N, reference: A test}
"""


def case(name, load="5 N", more=""):
    write(Path(name).parent / "rules/step.yaml", RULES)
    return write(name, f"procedure: ./rules\n{more}" + (f"inputs: {{F: {load}}}\n" if load else ""))


def project(joints="[joints]"):
    case("joints/a.yaml")
    case("joints/b.yml")
    return write("machine.yaml", f"title: Machine\njoints: {joints}\n")


@pytest.mark.parametrize(
    ("loads", "verdict", "words"),
    [
        (["5 N", "6 N"], "pass", "All 2 joints pass."),
        (["5 N", ""], "incomplete", "1 of 2 joints is incomplete."),
        (["11 N", ""], "fail", "1 of 2 joints fails, and 1 is incomplete."),
    ],
)
def test_the_verdict_is_the_worst_of_the_joints(loads, verdict, words):
    path = project()
    case("joints/a.yaml", loads[0])
    case("joints/b.yml", loads[1])
    run = cli("check", path, "--junit", "out.xml")
    assert (run.status, run.out.splitlines()[-1]) == (verdict != "pass", f"Verdict: {verdict.upper()}. {words}")
    suites = ElementTree.parse("out.xml").getroot()
    assert [each.get("name") for each in suites] == ["machine.yaml", "joints/a.yaml", "joints/b.yml"]
    assert (suites[0].get("failures"), suites[0].get("errors")) == (
        f"{verdict == 'fail':d}",
        f"{verdict == 'incomplete':d}",
    )


def test_a_joint_has_the_json_that_it_has_alone():
    data = json.loads(cli("check", project(), "--json").out)
    assert (data["verdict"], data["approval"], data["findings"]) == ("pass", "draft", [])
    assert data["joints"] == [
        {"case": name} | json.loads(cli("check", name, "--json").out) for name in ("joints/a.yaml", "joints/b.yml")
    ]
    assert json.loads(boltwright.render(boltwright.evaluate(boltwright.load_project("machine.yaml")), "json")) == data


def test_every_joint_that_cannot_be_read_is_named():
    path = project("[joints, gone.yaml]")
    broken = {
        "syntax.yaml": "title: [open",
        "misspelt.yaml": "procedur: vdi2230",
        "none.yml": "inputs: {F: 1 N}",
        "empty.yaml": "",
        "inner.yaml": "joints: [a.yaml]",
    }
    for name, text in broken.items():
        write(f"joints/{name}", text)
    Path("joints/dead.yaml").symlink_to("nowhere.yaml")
    Path("joints/frame").symlink_to("nowhere")
    run = cli("check", path, "--json")
    assert (run.status, run.out) == (2, "")
    named = run.err.splitlines()[-1].partition("8 joints cannot be read: ")[2].split(", ")
    assert set(named) == {"gone.yaml", "joints/dead.yaml", "joints/frame", *(f"joints/{name}" for name in broken)}


@pytest.mark.parametrize(
    ("joints", "message"),
    [
        ("[]", "the list is empty"),
        ("", "the list is empty"),
        ("[joints, hollow]", "there is no case in the folder 'hollow'"),
        ("[joints, ./joints/a.yaml]", "'joints/a.yaml' is listed twice"),
        ("[joints, machine.yaml]", "'machine.yaml' is a project"),
        ("[joints, ../other.yaml]", "lies outside"),
        ("[joints, {file: a.yaml}]", "expected a single value"),
    ],
)
def test_a_doubtful_list_is_refused(joints, message):
    Path("hollow").mkdir()
    error = refusal(boltwright.load_project, project(joints))
    assert error.startswith("machine.yaml:2: joints: ")
    assert message in error


def test_a_pass_that_its_ranges_overturn_is_named():
    path = project()
    case("joints/a.yaml", "{value: 5 N, range: [4 N, 11 N]}")
    case("joints/b.yml", "{value: 5 N, range: [4 N, 9 N]}")
    assert cli("check", path).out.endswith("does not survive the inputs' ranges in: joints/a.yaml.\n")


def test_a_misspelt_list_is_an_error_also_in_a_folder():
    write(project(), "joint: [joints]")
    assert "Did you mean 'joints'?" in cli("check", ".").err


def test_what_is_no_joint_stands_beside_the_verdict():
    path = project()
    write("joints/notes.yaml", "todo: much")
    write("joints/gone.signoff.yaml", "signoffs: []")
    case("joints/c.yaml.bak", "99 N")
    last = cli("check", path).out.splitlines()[-1]
    assert last.endswith("Not read as a joint: joints/c.yaml.bak, joints/gone.signoff.yaml, joints/notes.yaml.")


def test_a_project_may_list_its_own_folder():
    case("a.yaml")
    assert [each.name for each in boltwright.load_project(write("p.yaml", "joints: [.]")).joints] == ["a.yaml"]


def test_a_checked_folder_counts_a_project_and_each_joint_once():
    project()
    assert cli("check", ".").out.splitlines()[-1] == "2 cases: 2 pass. 1 project: 1 pass."
    write("machine.yaml", "joints: [joints, gone.yaml]")
    assert cli("check", ".").status == 2


@pytest.mark.parametrize("command", [["explain", "F"], ["audit"], ["size"]])
def test_other_commands_ask_for_one_joint(command):
    run = cli(command[0], project(), *command[1:])
    assert (run.status, "this command takes one joint" in run.err) == (2, True)


def test_a_new_project_runs_and_replaces_nothing():
    write("joints/cover.yaml", "mine")
    assert cli("new", "project", "p.yaml").status == 0
    assert Path("joints/cover.yaml").read_text() == "mine"
    assert "Verdict: PASS. All 2 joints pass." in (out := cli("check", "p.yaml").out)
    assert "Taken" not in out
    jsonschema.validate(yaml.safe_load(Path("p.yaml").read_text()), json.loads(Path("project.schema.json").read_text()))
    assert cli("new", "project", "p.yaml").status == 2


def test_the_workbench_lists_the_joints_as_text():
    path = project()
    case("joints/<b>.yaml", "11 N")
    client = project_workbench(path, False).test_client()
    assert "joints/&lt;b&gt;.yaml" in (page := client.get("/").text)
    assert "Verdict: FAIL" in page
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403


@pytest.mark.parametrize(("command", "stem"), [(["report", "--format", "json"], "a"), (["audit", "--json"], "a-audit")])
def test_the_report_of_a_namesake_is_kept(command, stem, monkeypatch):
    monkeypatch.setattr("boltwright.report.printing.render.rendered", lambda document, format: b"pages")
    assert cli(*command, case("left/a.yaml"), "-o", "out").err == ""
    assert cli(*command, case("left/a.yaml", "6 N", "title: Edited\n"), "-o", "out").err == ""
    first = Path(f"out/{stem}.json").read_bytes()
    run = cli(*command, case("right/a.yaml", "7 N", "title: Edited\n"), "-o", "out")
    assert (run.status, "another case of this name, left/a.yaml" in run.err) == (0, True)
    assert Path(f"out/{stem}.left.json").read_bytes() == first != Path(f"out/{stem}.json").read_bytes()


def test_a_report_from_another_machine_is_known_by_its_title():
    write("out/a.json", '{"title": "Cover"}')
    assert "was of 'Cover'" in cli("report", case("a.yaml"), "-o", "out", "--format", "json").err
