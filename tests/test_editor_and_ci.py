import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
import typer
import yaml

from boltwright.cli import app
from support import EXAMPLE_CASES, EXAMPLES, JOINT, REFERENCE, ROOT, cli, write, write_case


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))


def validator(procedure):
    schema = json.loads(cli("schema", procedure).out)
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


def test_schemas_accept_every_case():
    validators = {}
    for path in [*EXAMPLE_CASES, *(each for each in REFERENCE.glob("*.yaml") if each.stem != "published")]:
        case = as_an_editor_reads(path)
        procedure = str(path.parent / name) if (name := case["procedure"]).startswith(".") else name
        validators[procedure] = validators.get(procedure) or validator(procedure)
        assert [error.message for error in validators[procedure].iter_errors(case)] == [], path


def test_schema_knows_the_inputs():
    vdi = validator("vdi2230")
    inputs = vdi.schema["properties"]["inputs"]["anyOf"][1]["properties"]
    assert "Diameter of the hole [mm]" in inputs["d_h"]["description"]
    assert "10.9" in inputs["grade"]["anyOf"][0]["examples"]
    for wrong in ({"d_H": "17 mm"}, {"d_h": 17}, {"plates": [{"t": "1 mm"}]}, {"n": {"value": 1, "sorce": "x"}}):
        assert not vdi.is_valid({"procedure": "vdi2230", "inputs": JOINT | wrong})


def test_schema_of_rule_files():
    rules = validator("rules")
    for path in [*ROOT.glob("rules/*/*.yaml"), *EXAMPLES.glob("weld/weld-rules/*.yaml")]:
        assert [error.message for error in rules.iter_errors(as_an_editor_reads(path))] == [], path
    assert not rules.is_valid({"step": "A", "title": "T", "quantities": {"x": {"title": "X", "formla": "1"}}})


def test_new_links_to_the_schema_and_replaces_no_file_of_the_user():
    cli("new", "vdi2230", "a/joint.yaml")
    link = re.match(r"# yaml-language-server: \$schema=(.*)", Path("a/joint.yaml").read_text(encoding="utf-8"))
    jsonschema.validate(as_an_editor_reads(Path("a/joint.yaml")), json.loads(Path("a", link[1]).read_text()))
    own = write("vdi2230.schema.json", "{}")
    assert (cli("new", "vdi2230", "joint.yaml").status, cli("schema", "vdi2230", "-o", own).status) == (0, 2)
    assert own.read_text() == "{}"


@pytest.fixture
def folder():
    shutil.copytree(EXAMPLES / "weld", "joints/weld")
    cli("sign", write_case(JOINT, name="joints/good.yaml"), "--role", "checker", "--name", "C")
    write("joints/.ci/settings.yaml", "inputs: none")
    write("joints/site.yml", "theme: plain")
    return Path("joints")


def verdicts(outcome):
    return {Path(line.split()[1]).name: line.split()[0] for line in outcome.out.splitlines()[1:-2]}


def test_folder_gives_one_table(folder):
    outcome = cli("check", folder)
    assert (outcome.status, verdicts(outcome)) == (0, {"good.yaml": "PASS", "bracket.yaml": "PASS"})
    assert ("checked" in outcome.out, "site.yml" in outcome.err) == (True, True)
    assert len(json.loads(cli("check", folder / "weld", "--json").out)) == 1
    assert cli("check", *folder.glob("*.yaml")).status == 0
    assert cli("check", folder / "weld" / "weld-rules").status == 2


def test_broken_case_in_a_folder_is_not_passed_over(folder):
    write(folder / "typo.yaml", "procedur: vdi2230\ninputs: {}")
    (folder / "bytes.yaml").write_bytes(b"\xff\xfe\0")
    outcome = cli("check", folder)
    assert (outcome.status, verdicts(outcome)["typo.yaml"], verdicts(outcome)["bytes.yaml"]) == (2, "ERROR", "ERROR")


def test_junit(folder):
    shutil.copy(EXAMPLES / "blind-flange.yaml", folder)
    write_case(JOINT | {"n": None}, name=folder / "draft.yaml")
    write_case(JOINT | {"<\x1b&": 1}, name=folder / "wrong.yaml")
    assert cli("check", folder, "--junit", "out/results.xml").status == 2
    suites = {Path(each.get("name")).stem: each for each in ElementTree.parse("out/results.xml").getroot()}
    troubled = {name: (each.get("failures"), each.get("errors") != "0") for name, each in suites.items()}
    clean = ("0", False)
    assert troubled == {
        "blind-flange": ("3", False),
        "draft": ("0", True),
        "wrong": ("0", True),
        "good": clean,
        "bracket": clean,
    }
    assert "> 760 MPa" in suites["blind-flange"].findall("testcase/failure")[1].get("message")
    troubles = [each for suite in suites.values() for each in suite.iter() if each.tag in ("failure", "error")]
    assert all(each.text and each.text == each.get("message") for each in troubles)
    assert cli("check", folder, "--junit", folder / "good.yaml").status == 2
    assert cli("check", folder / "good.yaml").status == 0


def commands(command, *path):
    yield path
    for name, each in getattr(command, "commands", {}).items():
        yield from commands(each, *path, name)


@pytest.mark.parametrize("path", list(commands(typer.main.get_command(app))), ids=" ".join)
def test_help_has_an_example(path):
    assert " ".join(["Example: boltwright", *path]) in " ".join(cli(*path, "--help").out.split())


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("si", ["size", "sign"]),
        ("new vdi2230-", ["vdi2230-1986", "vdi2230-fea"]),
        ("check --j", ["--json", "--junit"]),
        ("sign case.yaml --role a", ["author", "approver"]),
        ("explain case.yaml F_Mz", ["F_Mzul"]),
        ("size case.yaml --vary tight", ["tightening"]),
    ],
)
def test_shell_completion(typed, offered):
    write_case(JOINT)
    shell = {
        "_BOLTWRIGHT_COMPLETE": "complete_bash",
        "COMP_WORDS": f"boltwright {typed}",
        "COMP_CWORD": str(len(typed.split())),
    }
    outcome = subprocess.run(
        [sys.executable, "-m", "boltwright"], env=os.environ | shell, capture_output=True, text=True
    )
    assert outcome.stdout.split() == offered
