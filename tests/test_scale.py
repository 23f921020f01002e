"""Many joints share one reading of their solver's file, and give the same on one core as on two."""

import json
import os
import time
from pathlib import Path

import pytest

import boltwright
from boltwright.project.review import ProjectReview
from boltwright.report.outputs.case_json import as_data
from boltwright.rows.solvers import files, op2
from solver_writers.op2 import CBUSH, Forces, write_op2
from support import JOINT, cli, write, write_case

INPUTS = JOINT | {"F_Amax": None, "F_Amin": None, "loading": "static"}
NAMES = [f"joints/{number}.yaml" for number in range(1, 5)]


def write_forces(step=1000, spare=5.0):
    rows = {number: (0, 0, step * number, 0, 0, 0) for number in range(1, 5)} | {9: (0, 0, spare, 0, 0, 0)}
    write_op2(Path("joints/model.op2"), [Forces(CBUSH, 1, rows)])


@pytest.fixture(autouse=True)
def project(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    Path("joints").mkdir()
    for number, name in enumerate(NAMES, 1):
        loads = {"file": "model.op2", "units": {"force": "N", "length": "mm"}, "elements": [number], "axis": "z"}
        Path(write_case(INPUTS, loads=loads)).rename(name)
    write_forces()
    write("project.yaml", f"joints: {NAMES}\n")


def loads_in(joints):
    return [each["values"]["F_Amax"]["value"] for each in joints]


@pytest.mark.parametrize("subject", ["project.yaml", "joints"])
@pytest.mark.parametrize("size", ["small", "large"])
def test_a_shared_file_is_parsed_once_and_digested_once(monkeypatch, subject, size):
    def logged(function, word):  # in a file, so that a worker's reading counts too
        def call(path, *arguments, **options):
            if path.suffix == ".op2" and arguments[:1] != ("wb",):
                with open("log.txt", "a") as log:  # noqa: PTH123
                    print(word, file=log)
            return function(path, *arguments, **options)

        return call

    write_forces(step := 1001 + len(subject + size))
    time.sleep(0.03)  # a file that is this fresh is not trusted to stay as it is
    monkeypatch.setattr(files, "_READ_WHOLE_UP_TO", 0 if size == "large" else 10**6)
    monkeypatch.setattr(op2, "read", logged(op2.read, "parsed"))
    monkeypatch.setattr(Path, "open", logged(Path.open, "opened"))
    result = json.loads(cli("check", subject, "--json").out)
    assert loads_in(result if subject == "joints" else result["joints"]) == [step, 2 * step, 3 * step, 4 * step]
    # Its first bytes tell the format; then come the digest and the forces.
    assert Path("log.txt").read_text().split() == ["opened", "opened", "parsed", "opened"]
    assert subject == "joints" or [each["names"] for each in result["coverage"]["untaken"]] == [["9"]]


def test_a_file_that_is_written_again_at_once_is_read_again():
    for step in (1000, 2000, 3000):
        write_forces(step)
        assert boltwright.load(NAMES[0]).given["F_Amax"].data.tolist() == [step]


def test_a_fault_in_one_joints_forces_leaves_the_others_readable(monkeypatch):
    monkeypatch.setattr(files, "_READ_WHOLE_UP_TO", 0)
    write_forces(spare=float("nan"))
    write(NAMES[1], Path(NAMES[1]).read_text().replace("- 2\n", "- 9\n").replace("[2]", "[9]"))
    run = cli("check", "joints")
    assert "4 cases: 3 pass, 1 error." in run.out
    assert "CBUSH 9, subcase 1, is NaN" in run.err


def test_workers_write_what_one_process_writes(monkeypatch):
    cli("sign", "project.yaml", "--role", "checker", "--name", "Ada")
    whole = boltwright.evaluate(boltwright.load_project("project.yaml"))
    monkeypatch.setattr(ProjectReview, "of", None)
    assert whole.approval.state == "checked"
    assert cli("check", "project.yaml").out == boltwright.render(whole, "text").decode()
    written = cli("check", "project.yaml", "--json").out
    plain = json.loads(written) | {
        "joints": [{"case": name} | as_data(each) for name, each in whole.reviews.items()],
        "record": whole.snapshot,
    }
    assert written == json.dumps(plain, indent=1) + "\n" == boltwright.render(whole, "json").decode()
