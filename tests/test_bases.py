"""Cases that rest on a `base`. What they must give is what the same case gives when it is written out in one file."""

import json
import shutil
import subprocess
from pathlib import Path

import jsonschema
import pytest
import yaml

import boltwright
from boltwright.archive.revisions import read_revision
from boltwright.case import base
from boltwright.case.draft import Draft
from boltwright.review.bases import only_bases
from boltwright.review.recomputing import recomputed
from boltwright.rulebook.editions import FIRST, released
from boltwright.web.app import workbench
from browser import CHROMIUM, SETTLED, opened
from solver_writers.op2 import CBUSH, Forces, write_op2
from support import EXAMPLES, JOINT, calculation_of, cli, refusal, result_of, rows_of, write, write_case

FRICTION = {"value": 0.12, "source": "Test FT-12", "range": [0.1, 0.14]}
SHARED = {key: each for key, each in JOINT.items() if key not in ("bolt", "F_Amax")} | {"mu_Gmin": FRICTION}
OWN = {"bolt": JOINT["bolt"], "F_Amax": "8 kN"}
TABLE = "id,Joint,F_Amax [kN]\nlift,cover,4\ndrop,cover,6\nbrake,foot,9\n"


def save(name, **parts):
    return write(name, yaml.safe_dump(parts, sort_keys=False))


def common(inputs=None, name="common.yaml", **parts):
    return write_case(SHARED | (inputs or {}), name=name, **parts)


def joint(inputs=None, name="a.yaml", base="common.yaml", **parts):
    return save(name, base=base, **parts, inputs=OWN | (inputs or {}))


def on_table(loads, name="a.yaml", base="common.yaml"):
    return save(name, base=base, inputs={"bolt": JOINT["bolt"]}, **({"loads": loads} if loads else {}))


def notes(path):
    return " ".join(boltwright.load(path).remarks)


@pytest.fixture
def machine():
    write("m/project.yaml", "joints: [joints]")
    write("m/loads.csv", TABLE)
    write("m/plan.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    common(name="m/common.yaml", loads="loads.csv", description="![Plan](plan.svg)", document={"revision": "C"})
    return on_table({"where": {"Joint": "cover"}}, "m/joints/a.yaml", "../common.yaml")


def test_moving_values_into_a_base_changes_no_result_and_no_fingerprint():
    define, rows = {"p": "2 kN"}, {"table": "materials", "source": "WS 7", "rows": [{"name": "B7", "E": "110 GPa"}]}
    load = {"F_Amax": {"formula": "p * k"}}
    whole = write_case(
        SHARED | OWN | load, define=define | {"k": 4}, document={"project": "P", "number": "7"}, catalogue=rows
    )
    common(define=define | {"k": 1}, document={"project": "P", "number": "1"}, catalogue=rows)
    one, split = result_of(whole), result_of(joint(load, define={"k": 4}, document={"number": "7"}))
    assert split.value("F_Amax") == 8000
    assert [split[key] for key in ("fingerprints", "checks", "document")] == [
        one[key] for key in ("fingerprints", "checks", "document")
    ]


def test_each_value_shows_its_file():
    common()
    path = joint()
    result, calculation = result_of(path), calculation_of(path)
    assert [result["values"][key].get("file") for key in ("mu_Gmin", "F_Amax", "F_Mzul")] == [
        "common.yaml",
        "a.yaml",
        None,
    ]
    assert "Test FT-12, from common.yaml" in boltwright.explain(calculation, "mu_Gmin")
    assert b"from common.yaml" in boltwright.render(calculation, "html")


def test_an_entry_is_replaced_whole_or_dropped():
    common({"washer": {"standard": "ISO 7089 200 HV", "h": "3 mm"}, "nu": 0.8}, title="Shared")
    plates = [{"l": "40 mm", "material": "42CrMo4"}]
    path = joint({"mu_Gmin": 0.2, "plates": plates, "nu": None, "washer": {"standard": "ISO 7089 300 HV"}}, title=None)
    case = boltwright.load(path)
    assert (case.given["mu_Gmin"].source, case.given["mu_Gmin"].range, case.title) == ("", None, "a")
    assert not {"nu", "plates[2].l", "washer.h"} & set(case.given)
    assert "washer replaces that of common.yaml whole, without its h" in notes(path)
    assert "no 'mu_Gmn' to drop\n    Did you mean 'mu_Gmin'?" in refusal(boltwright.load, joint({"mu_Gmn": None}))


def test_a_base_of_a_base_and_a_loop():
    common(name="shared/works.yaml", report={"paper": "letter", "units": "us"})
    save("shared/line.yaml", base="works.yaml", inputs={"n": 0.3, "f_Z": None})
    case = boltwright.load(joint(base="shared/line.yaml", report={"units": "si"}))
    assert [case.base_of(key) for key in ("n", "D_A", "bolt")] == ["shared/line.yaml", "shared/works.yaml", ""]
    assert ("f_Z" in case.given, case.layout.paper, case.layout.units) == (False, "letter", "si")
    save("shared/works.yaml", base="../a.yaml")
    assert "works.yaml:1: base: these are each other's base in a loop" in refusal(boltwright.load, "a.yaml")


def test_errors_name_the_line_of_the_base():
    write("common.yaml", "procedure: vdi2230\ninputs:\n  mu_Gmn: 0.1\n  D_A: 40 kN\n")
    message = refusal(boltwright.load, joint())
    assert "common.yaml:3: unknown input 'mu_Gmn'" in message
    assert "common.yaml:4: D_A" in message
    write("common.yaml", "procedure: vdi2230\ninput: {}\n")
    assert "common.yaml:2: unknown key 'input'" in refusal(boltwright.load, "a.yaml")
    common({"grade": "10.9"})
    message = refusal(boltwright.load, "a.yaml")
    assert "(see common.yaml:" in message
    assert "set it to null in a.yaml" in message


def test_inputs_of_another_procedure_are_left_out_and_named():
    shutil.copytree(EXAMPLES / "weld", "weld")
    write("weld/weld-rules/W9.yaml", "step: W9\ntitle: More\ninputs:\n    gap_w: {title: Gap, unit: mm, default: 0 mm}")
    common({"S_Lreq": 1.4, "gap_w": "1 mm"})
    path = joint()
    assert "common.yaml: vdi2230 has no such inputs, so these have no effect here: S_Lreq, gap_w." in notes(path)
    assert "unknown input 'S_Lreq'" in refusal(boltwright.load, joint({"S_Lreq": 1.4}))


def test_earlier_rules_do_not_pass_over_an_input_that_they_lack():
    common({"S_Lreq": 1.4})
    assert recomputed(boltwright.load(joint()), released(FIRST))
    common({"T_max": "80 degC"})
    assert recomputed(boltwright.load("a.yaml"), released(FIRST)) is None


def test_what_was_said_of_one_joint_is_not_inherited():
    common(waivers=[{"check": "R10.assembly", "reason": "Tested", "by": "A"}], reported={"F_Mzul": "40 kN"})
    case = boltwright.load(joint())
    assert not case.waivers and not case.reported
    assert "common.yaml has 'waivers', which are not inherited" in notes("a.yaml")


def test_catalogue_rows_of_both():
    def table(name):
        return {"table": "materials", "source": "WS", "rows": [{"name": name, "E": "110 GPa", "p_G": "500 MPa"}]}

    save("shared/rows.yaml", **table("B7"))
    common(name="shared/common.yaml", catalogue="rows.yaml")
    plates = [{"l": "20 mm", "material": name} for name in ("B7", "B8")]
    result = result_of(joint({"plates": plates}, base="shared/common.yaml", catalogue=table("B8")))
    assert [result.value(f"plates[{each}].E") for each in (1, 2)] == [110_000, 110_000]
    first, second = (boltwright.explain(calculation_of("a.yaml"), f"plates[{each}].E") for each in (1, 2))
    assert ("WS, from shared/common.yaml]" in first, "WS]" in second) == (True, True)


def test_loads_merge_only_for_the_same_file():
    write("loads.csv", TABLE)
    write("other.csv", TABLE.replace("9", "7"))
    common(loads={"file": "loads.csv", "where": {"Joint": "cover"}, "factor": 1.5, "ignore": ["Joint"]})
    assert list(rows_of(on_table(None))) == list(rows_of(on_table("./loads.csv"))) == ["lift", "drop"]
    assert result_of(on_table({"where": {"Joint": "foot"}})).value("F_Amax") == 13_500
    assert len(rows_of(on_table({"where": None}))) == 3
    other = {"file": "other.csv", "ignore": ["Joint"]}
    assert "common.yaml puts a factor on its loads" in refusal(boltwright.load, on_table(other))
    assert result_of(on_table(other | {"factor": 1})).value("F_Amax") == 7000
    assert "set it to null in a.yaml" in refusal(boltwright.load, joint())
    assert result_of(joint(loads=None)).value("F_Amax") == 8000
    common(loads={"factor": 2, "decimal": "point"})
    assert result_of(on_table([{"id": "x", "F_Amax": "3 kN"}])).value("F_Amax") == 6000


def test_the_base_names_the_solver_file_and_each_joint_its_elements():
    forces = {101: (0, 0, 2000, 0, 0, 0), 102: (0, 0, 5000, 0, 0, 0)}
    block = {"file": "model.op2", "units": {"force": "N", "length": "mm"}, "axis": "z", "elements": [101]}
    common({"F_Amin": None, "loading": "static"}, name="shared/common.yaml", loads=block)
    for name in ("shared/model.op2", "model.op2"):
        write_op2(Path(name), [Forces(CBUSH, 1, forces)])
    result = result_of(on_table({"elements": [102]}, base="shared/common.yaml"))
    assert (result["rows"]["count"], result.value("F_Amax"), len(result["solver_files"])) == (1, 5000, 1)
    assert "units" in refusal(boltwright.load, on_table({"file": "model.op2"}, base="shared/common.yaml"))


def test_reach_ends_at_the_folder_of_a_project_that_lists_the_case(machine):
    assert list(rows_of(machine)) == ["lift", "drop"]
    write("private.csv", TABLE)
    assert "outside" in refusal(boltwright.load, on_table("../../private.csv", "m/joints/b.yaml", "../common.yaml"))
    assert "outside" in refusal(boltwright.load, write_case(SHARED, name="m/joints/c.yaml", loads="../loads.csv"))
    stranger = on_table({"where": {"Joint": "foot"}}, "m/mail/a.yaml", "../common.yaml")
    write("m/mail/project.yaml", "joints: [., ..]")
    assert "Put a project.yaml there that lists the case" in refusal(boltwright.load, stranger)
    assert boltwright.load(stranger, allow_outside=True).rows
    common(name="m/common.yaml", loads="../private.csv")
    assert "m/common.yaml:2: 'private.csv' lies outside" in refusal(boltwright.load, machine)


def test_rules_of_ones_own_beside_the_base():
    shutil.copytree(EXAMPLES / "weld", "weld")
    write("weld/project.yaml", "joints: [joints/a.yaml]")
    path = save("weld/joints/a.yaml", base="../bracket.yaml")
    assert result_of(path)["values"].keys() == result_of("weld/bracket.yaml")["values"].keys()


def test_a_base_is_parsed_once_until_it_changes():
    common()
    base._parsed.cache_clear()
    for name in "abc":
        boltwright.load(joint(name=f"{name}.yaml"))
    assert base._parsed.cache_info().misses == 1
    common({"n": 0.4})
    assert boltwright.load("a.yaml").given["n"].data == 0.4


def test_a_base_is_told_from_a_case_that_serves_as_one():
    partial, whole = common(title="Shared"), write_case(JOINT, name="whole.yaml")
    broken = write_case(JOINT | {"D_A": "4 kN"}, name="broken.yaml", title="Broken")
    cases = [joint(title="A"), joint(name="b.yaml", base="whole.yaml"), save("c.yaml", base="broken.yaml", title="C")]
    loop = [save("x.yaml", base="y.yaml"), save("y.yaml", base="x.yaml")]
    assert only_bases([partial, whole, broken, *cases, *loop], False) == {partial}
    write("loads.csv", TABLE)
    picking = save("a.yaml", base="common.yaml", title="A", loads={"where": {"Joint": "cover"}})
    for parts in ({"title": "Shared", "loads": "loads.csv"}, {"loads": {"file": "loads.csv", "ignore": ["Joint"]}}):
        assert only_bases([common({"bolt": JOINT["bolt"]}, **parts), picking], False) == {partial}


def test_a_pdf_carries_its_bases(machine):
    write_op2(Path("m/model.op2"), [Forces(CBUSH, 1, {101: (0, 0, 2000, 0, 0, 0), 102: (0, 0, 5000, 0, 0, 0)})])
    block = {"file": "model.op2", "units": {"force": "N", "length": "mm"}, "axis": "z"}
    static = {"F_Amin": None, "loading": "static", "S_Lreq": 1.4}
    save("m/shared/common.yaml", base="../common.yaml", inputs=static, loads=block | {"file": "../model.op2"})
    on_table({"elements": [102]}, machine, "../shared/common.yaml")
    Path("a.pdf").write_bytes(boltwright.render(calculation_of(machine), "pdf", detail="summary"))
    shutil.rmtree("m")
    assert cli("verify", "a.pdf").status == 0


def test_a_git_revision_takes_its_own_base(machine):
    expected = read_revision(str(machine), False)["symbols"]["n"]["value"]
    for arguments in (
        ["init", "-q"],
        ["add", "."],
        ["-c", "user.name=A", "-c", "user.email=a@b", "commit", "-qm", "A"],
    ):
        subprocess.run(["git", *arguments], check=True)
    common({"n": 0.3}, name="m/common.yaml", loads="loads.csv")
    assert read_revision(f"HEAD:{machine}", False)["symbols"]["n"]["value"] == expected == 0.5


def test_sizing_overrides_in_the_case(machine):
    before = Path("m/common.yaml").read_bytes()
    assert cli("size", machine, "--vary", "D_A=44mm,46mm", "--write", "m/joints/next.yaml").status == 0
    written = yaml.safe_load(Path("m/joints/next.yaml").read_text())
    assert (set(written["inputs"]), written["document"]) == ({"bolt", "D_A"}, {"revision": "D"})
    assert Path("m/common.yaml").read_bytes() == before


def test_a_draft_copies_a_list_to_change_it_and_drops_with_null():
    common()
    draft = Draft.of_file(joint(), False)
    case = draft.case()
    draft.put("plates[2].l", case, lambda _: "15 mm")
    draft.put("f_Z", case, lambda _: None)
    draft.put("n", case, lambda old: old)
    assert set(draft.data["inputs"]) == {*OWN, "plates", "f_Z"}
    given = draft.case_as_written().given
    assert (given["plates[1].l"].data, given["plates[2].l"].data, "f_Z" in given) == (20, 15, False)


def test_pasted_rows_take_the_place_of_an_inherited_value():
    common()
    client = workbench(joint(), False).test_client()
    read = client.get("/api/case").json
    data = client.post("/api/rows", json=read | {"text": "id\tF_Amin [kN]\nlift\t1\n"}).json["data"]
    assert client.post("/api/save", json=read | {"data": data}).status_code == 200
    assert result_of("a.yaml").value("F_Amin") == 1000


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")
def test_the_workbench_overrides_in_the_case():
    before = common().read_bytes()
    with opened(joint()) as page:
        friction = page.locator("[name=mu_Gmin]")
        assert friction.get_attribute("placeholder") == "0.12 (common.yaml)"
        friction.fill("0.14")
        page.get_by_role("button", name="Change it for this joint").click()
        page.locator("[name='plates.1.l']").fill("18 mm")
        page.wait_for_selector(SETTLED)
        with page.expect_response("**/api/save"):
            page.keyboard.press("Control+s")
    inputs = yaml.safe_load(Path("a.yaml").read_text())["inputs"]
    assert (inputs["mu_Gmin"], [each["l"] for each in inputs["plates"]]) == (0.14, ["20 mm", "18 mm"])
    assert Path("common.yaml").read_bytes() == before


def test_the_schema_allows_null_and_a_selection_only_with_a_base():
    is_valid = jsonschema.Draft7Validator(json.loads(cli("schema", "vdi2230").out)).is_valid
    for parts in ({"inputs": {"nu": None}}, {"loads": {"elements": [1]}}, {"loads": None}, {"title": None}):
        assert is_valid({"base": "common.yaml"} | parts)
        assert not is_valid({"procedure": "vdi2230"} | parts)
