"""What no joint takes from a load file, and what two do."""

import json
from pathlib import Path

import pytest
import xlsxwriter
import yaml

import boltwright
from boltwright.project.coverage import coverage_of
from boltwright.report.wording.coverage import part_words
from boltwright.rows.solvers import files
from solver_writers.op2 import CBUSH, Forces, write_op2
from support import cli, refusal, write, write_case

TABLE = "Joint,id,F_A [N],Other [N]\ncover,up,1,1\ncover,down,2,2\nfoot,up,3,3\npump,up,4,4\npump,down,5,5\n"


def project(*loads, **parts):
    if not Path("loads.csv").exists():
        write("loads.csv", TABLE)
    names = [
        str(write_case({}, "bolt-loads", f"{name}.yaml", loads=each)) for name, each in zip("abc", loads, strict=False)
    ]
    return write("p.yaml", yaml.safe_dump({"joints": names, **parts}))


def found(*loads, **parts):
    coverage = coverage_of(boltwright.load_project(project(*loads, **parts)))
    return [list(map(part_words, each)) for each in (coverage.untaken, coverage.twice)]


def rows(*joints, **more):
    return {"file": "loads.csv", "where": {"Joint": list(joints)}, **more}


def test_every_output_names_rows_that_none_takes_and_that_two_do():
    path = project(rows("cover"), rows("Cover"), rows("foot"))
    run = cli("check", path, "--junit", "out.xml")
    assert run.out.endswith("Taken by no joint: 2 rows of loads.csv. Taken twice: 2 rows of loads.csv.\n")
    for text in (run.out, Path("out.xml").read_text()):
        assert "loads.csv: 2 rows of Joint pump: up, down (lines 5-6)" in text
        assert "loads.csv: 2 rows of Joint cover: up, down (lines 2-3); by a.yaml, b.yaml" in text
    (left,) = json.loads(cli("check", path, "--json").out)["coverage"]["untaken"]
    assert (left["under"], left["names"], left["lines"]) == ("Joint pump", ["up", "down"], ["5-6"])


def test_a_table_that_all_take_whole_is_no_fault():
    whole = {"file": "loads.csv", "columns": {"id": ["Joint", "id"]}, "ignore": ["id"]}
    assert found(whole, whole) == [[], []]
    assert found(whole, rows("foot")) == [[], ["loads.csv: 1 row of Joint foot: up (line 4); by a.yaml, b.yaml"]]


def test_other_columns_of_a_row_are_other_loads():
    assert found(rows("cover"), rows("cover", columns={"F_A": "Other"}, ignore=["F_A"]))[1] == []


def test_a_reason_covers_only_what_it_names():
    reason = [{"file": "./loads.csv", "rows": ["pump/up", "foot"], "reason": "Bought in."}]
    assert found(rows("cover"), left_out=reason)[0] == [
        "loads.csv: 1 row of Joint foot: up (line 4). Bought in.",
        "loads.csv: 1 row of Joint pump: up (line 5). Bought in.",
        "loads.csv: 1 row of Joint pump: down (line 6)",
    ]
    path = project(rows("cover"), left_out=[reason[0] | {"file": "load.csv"}])
    assert "Did you mean 'loads.csv'?" in refusal(boltwright.load_project, path)


def test_a_long_list_is_counted_in_full_and_shown_in_brief():
    write("loads.csv", "Joint,id,F_A [N]\n" + "".join(f"J{row % 30},c{row},1\n" for row in range(3000)))
    ((words,), _) = found(rows("J0"))
    assert words.startswith("loads.csv: 2900 rows of Joint J1, J2, ")
    assert len(words) < 400


def test_sheets_with_loads_are_named_and_notes_are_not():
    with xlsxwriter.Workbook("loads.xlsx") as book:
        for name in ("cover", "foot", "pump"):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["id", "F_A [N]"])
            sheet.write_row(1, 0, ["up", 5])
        book.add_worksheet("Notes").write(0, 0, "From the test rig")
    assert found(*({"file": "loads.xlsx", "sheet": name} for name in ("cover", "cover", "foot"))) == [
        ["loads.xlsx: 1 sheet: pump"],
        ["loads.xlsx, sheet cover: 1 row: up (line 2); by a.yaml, b.yaml"],
    ]


@pytest.mark.parametrize("is_large", [False, True])
def test_elements_and_subcases_of_a_solver(is_large, monkeypatch):
    monkeypatch.setattr(files, "_READ_WHOLE_UP_TO", 0 if is_large else 10**6)
    forces = dict.fromkeys(range(101, 109), (0, 0, 900, 0, 0, 0))
    write_op2(Path("m.op2"), [Forces(CBUSH, subcase, forces) for subcase in (1, 2, 3)])
    block = {"file": "m.op2", "units": {"force": "N", "length": "mm"}, "axis": "z"}
    untaken, twice = found(
        block | {"elements": "101-103", "subcases": [1, 2]},
        block | {"elements": "103-104", "subcases": [1]},
        left_out=[{"file": "m.op2", "elements": 108, "reason": "A dowel."}],
    )
    assert [each.replace(" of CBUSH", "") for each in untaken] == [
        "m.op2: 3 elements: 105-107",
        "m.op2: 1 element: 108. A dowel.",
        "m.op2: 1 subcase: 3",
        "m.op2: 1 subcase of element 104: 2; not in b.yaml",
    ]
    assert twice == ["m.op2: 1 element of subcase 1: 103; by a.yaml, b.yaml"]
