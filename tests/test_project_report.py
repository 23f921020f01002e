"""The one document of a project: what its chapters say, and how its parts are bound."""

import html
import io
import re
import warnings
from collections import Counter

import pikepdf
import pypdfium2
import pytest

import boltwright
from boltwright.archive.printed_project import PrintedProject
from boltwright.report.printing.anchors import prefixed
from boltwright.report.translation import Translation
from boltwright.report.views.project.assembly import assembly_of
from support import JOINT, calculation_of, page_texts, refusal, write, write_case

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

# A clamp carries 10 kN, so its reserve is 10 kN over its load.
RULES = """
step: A
title: Clamping
inputs:
  screw: {title: Screw, choices: [T6, T8]}
  pieces: {title: Number of screws, type: integer}
  T_set: {title: Torque, unit: N*m}
  T_tol: {title: Tolerance, unit: N*m}
  grease: {title: Grease, choices: {copper: copper paste, none: dry}}
  F: {title: Load, unit: kN}
  F_cap: {title: Capacity, unit: kN}
checks:
  holds: {title: The clamp holds, require: F <= F_cap}
"""
MANIFEST = """
title: Clamps
working_loads: [F]
assembly: {bolt: [screw], count: [pieces], torque: [T_set], tolerance: [T_tol], friction: [grease]}
"""
COMMON = """
procedure: ./rules
inputs:
  F_cap: {value: 10 kN, source: Pull test 12}
  screw: T6
  pieces: 4
  T_set: 1234.5 Nm
  T_tol: 50 Nm
  grease: copper
"""
LOADS = {"easy": "{F: 2 kN, screw: T8}", "tight": "{F: 8 kN}", "weak": "{F: 9 kN, F_cap: 6 kN}", "open": "{pieces: 6}"}
BOUND = ["easy", "weak"]


def write_project(names, more=""):
    write("rules/step.yaml", RULES)
    write("rules/procedure.yaml", MANIFEST)
    write("common.yaml", COMMON)
    for name in names:
        write(f"{name}.yaml", f"base: common.yaml\ntitle: Clamp <{name}>\ninputs: {LOADS[name]}\n")
    listed = ", ".join(f"{name}.yaml" for name in names)
    return write("project.yaml", f"title: Rig\ndocument: {{revision: B}}\njoints: [{listed}]\n{more}")


def review_of(path):
    return boltwright.evaluate(boltwright.load_project(path))


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def rows_under(page, anchor):
    chapter = page.partition(f'id="{anchor}"')[2].partition("<h2")[0]
    return [words(each) for each in re.findall(r"<tr.*?</tr>", chapter, re.DOTALL)]


@pytest.fixture(scope="module")
def rig(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("rig"))
        path = write_project(LOADS, "revisions: [{revision: A, date: 2026-01-05, change: First issue.}]\n")
        return boltwright.render(review_of(path), "html").decode()


@pytest.fixture(scope="module")
def bound(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("bound"))
        return boltwright.render(review_of(write_project(BOUND)), "pdf")


def test_the_table_shows_what_a_users_procedure_names(rig):
    easy, tight, weak, unfinished = rows_under(rig, "joints")[1:5]
    assert easy == "1 Clamp <easy> easy.yaml T8 4 1234.5 N·m 5.00 The clamp holds holds PASS draft"
    assert "T6 4 1234.5 N·m 1.25 The clamp holds" in tight
    assert "0.666 least The clamp holds holds FAIL" in weak
    assert "T6 6 1234.5 N·m – – INCOMPLETE" in unfinished


def test_the_torque_sheet_bars_what_is_not_released(rig):
    banner, _, easy, conditions, _, _, weak, _, unfinished = rows_under(rig, "torque-sheet")[:9]
    assert banner.startswith("NOT FOR USE")
    assert easy.endswith("1234.5 N·m ± 50 N·m NOT APPROVED PASS , draft")
    assert conditions == "Tightening – Friction copper paste"
    assert "DO NOT USE FAIL" in weak
    assert "DO NOT USE INCOMPLETE" in unfinished


def test_a_shared_value_stands_once_with_the_joints_that_keep_it(rig):
    rows = rows_under(rig, "shared")
    assert rows[1] == "common.yaml"
    assert [each for each in rows if "Capacity" in each] == ["Capacity F cap 10 kN Pull test 12 1 , 2 , 4"]
    assert "Grease copper paste No source is given All 4" in rows  # it enters no check, but the torque sheet


def test_the_history_ends_with_this_revision(rig):
    assert rows_under(rig, "history")[1:] == ["A 2026-01-05 – First issue. None", "B this report – – – None"]


def test_no_anchor_collides_and_every_link_arrives(rig):
    ids = Counter(re.findall(r'\sid="([^"]*)"', rig))
    assert max(ids.values()) == 1
    assert {"joint-1-inputs", "joint-4-inputs"} <= set(re.findall(r'href="#([^"]*)"', rig)) <= set(ids)
    assert "<easy>" not in rig


def test_text_that_looks_like_an_anchor_is_left_alone():
    assert prefixed('<g id="a" fill="url(#b)">url(#c)</g>', "j-") == '<g id="j-a" fill="url(#j-b)">url(#c)</g>'


def test_page_numbers_and_bookmarks_run_through(bound):
    pages = page_texts(bound)
    for number, text in enumerate(pages, 1):
        assert re.findall(r"Page \d+ of \d+", text) == [f"Page {number} of {len(pages)}"]
    marks = {
        mark.get_title(): mark.get_dest().get_index() for mark in pypdfium2.PdfDocument(bound).get_toc(max_depth=1)
    }
    assert "Torque sheet" in pages[marks["Torque sheet"]]
    for number, name in enumerate(BOUND, 1):
        start = marks[f"{number}  Clamp <{name}>"]
        assert f"Joint {number} · {name}.yaml" in pages[start]
        assert f"{name}.yaml · " not in pages[start - 1]


def test_each_line_of_contents_gives_the_page_that_it_links_to(bound):
    shown, targets = pypdfium2.PdfDocument(bound), []
    with pikepdf.open(io.BytesIO(bound)) as pdf:
        for index, page in enumerate(pdf.pages):
            text = shown[index].get_textpage()
            for link in page.get("/Annots", []):
                left, one, right, other = map(float, link.Rect)
                line = text.get_text_bounded(left, min(one, other) + 3, right + 1, max(one, other) - 3)
                if number := re.fullmatch(r"[^.]+(?:\. ?){3,}\s*(\d+)\s*", line):
                    target = pdf.pages.index(pikepdf.Page(link.Dest[0])) + 1
                    assert number[1] == str(target)
                    targets.append(target)
    assert len(targets) > 5 * len(BOUND)
    assert max(targets) == len(shown)


def test_the_joints_share_their_fonts(bound):
    with pikepdf.open(io.BytesIO(bound)) as pdf:
        fonts = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and "/FontFile2" in each]
        assert (
            len({each.FontFile2.objgen for each in fonts}) == len({str(each.FontName) for each in fonts}) < len(fonts)
        )


def test_a_summary_gives_each_joint_one_page_and_the_same_bytes_again():
    review = review_of(write_project(["easy"], "report: {detail: summary, paper: letter}\n"))
    pdf = boltwright.render(review, "pdf")
    assert ["Joint 1 · " in each for each in page_texts(pdf)].count(True) == 1
    assert {page.get_size() for page in pypdfium2.PdfDocument(pdf)} == {(612, 792)}
    assert boltwright.render(review, "pdf") == pdf


def test_a_cases_summary_links_to_nothing_that_it_leaves_out():
    calculation = calculation_of(write_case(JOINT))
    page = boltwright.render(calculation, "html", detail="summary").decode()
    assert "Tightening specification" in page
    assert "Nomenclature" not in page
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(re.findall(r'\sid="([^"]*)"', page))
    assert "summary" in refusal(boltwright.render, calculation, "html", detail="sumary")


@pytest.mark.parametrize(
    ("changes", "units", "torque", "is_guide"),
    [
        ({"M_A": "80 Nm"}, "si", "80 N·m", False),
        ({"M_A": "80 Nm", "M_pmin": "3.26 Nm"}, "si", "83.2 N·m", False),  # with the locking element, rounded down
        ({"M_A": "80 Nm"}, "us", "59.00 lbf·ft", False),  # 80 / 1.35582 = 59.005
        ({"M_A": "80 Nm", "tightening": "tensioner"}, "si", "80 N·m", True),
    ],
)
def test_the_torque_is_the_one_to_set(changes, units, torque, is_guide):
    assembly = assembly_of(calculation_of(write_case(JOINT | changes)), units)
    assert (words(assembly.torque), assembly.is_guide) == (torque, is_guide)


def test_a_shared_catalogue_row_is_an_assumption():
    row = "{name: Bronze 7, E: 110 GPa, p_G: 500 MPa}"
    write("common.yaml", f"catalogue: {{table: materials, source: Works standard 7, rows: [{row}]}}\n")
    write_case(JOINT | {"plates": [{"l": "20 mm", "material": "Bronze 7"}] * 2}, name="a.yaml", base="common.yaml")
    write_case(JOINT, name="b.yaml", base="common.yaml")
    page = boltwright.render(review_of(write("p.yaml", "joints: [a.yaml, b.yaml]\n")), "html", detail="summary")
    (modulus,) = (each for each in rows_under(page.decode(), "shared") if "Bronze 7: E " in each)
    assert modulus.endswith("Works standard 7 1")


def page_one(**loads):
    write_project([])
    for name, inputs in loads.items():
        write(f"{name}.yaml", f"base: common.yaml\ninputs: {inputs}\n")
    path = write("project.yaml", f"joints: [{', '.join(f'{name}.yaml' for name in loads)}]\n")
    page = boltwright.render(review_of(path), "html", detail="summary").decode()
    return words(page.partition("<body>")[2].partition('id="contents"')[0])


def test_no_joint_that_passes_has_the_least_reserve_beside_one_that_fails_unloaded():
    assert "least" not in page_one(sound="{F: 2 kN}", broken="{F: 2 kN, F_cap: -1 kN}").lower()


def test_page_one_names_a_pass_that_does_not_survive_its_ranges():
    page = page_one(sound="{F: 2 kN}", narrow="{F: {value: 9 kN, range: [8 kN, 11 kN]}}")
    assert "does not survive the inputs’ ranges: 2 narrow" in page


def test_an_unknown_symbol_for_the_torque_is_refused():
    path = write_project(["easy"])
    write("rules/procedure.yaml", MANIFEST.replace("[T_set]", "[T_st]"))
    assert "assembly: 'T_st' is not a single value" in refusal(review_of, path)


def test_a_load_files_factor_and_units_are_shared_assumptions():
    write_project([])
    write("loads.csv", "Joint,id,F [kN]\na,one,2\nb,one,3\n")
    for name, factor in (("a", ", factor: 1.5"), ("b", "")):
        write(f"{name}.yaml", f"base: common.yaml\nloads: {{file: loads.csv, where: {{Joint: {name}}}{factor}}}\n")
    page = boltwright.render(review_of(write("p.yaml", "joints: [a.yaml, b.yaml]\n")), "html", detail="summary")
    assert rows_under(page.decode(), "shared")[-4:] == [
        "loads.csv",
        "Factor on the loads 1.5 No source is given 1",
        "Factor on the loads 1 No source is given 2",
        "Unit of F kN No source is given All 2",
    ]


def test_a_bolt_without_a_designation_is_named_by_its_size_and_class():
    stated = calculation_of(write_case(JOINT | {"bolt": None, "d": "12 mm", "grade": "8.8"}))
    assert words(assembly_of(stated, "si").bolt) == "d = 12 mm · 8.8"
    assert words(assembly_of(calculation_of(write_case(JOINT)), "si").bolt) == JOINT["bolt"]


def test_a_chapter_with_nothing_to_list_is_a_sentence_on_page_one(rig):
    assert "No finding has been raised, and no check is waived." in rig.partition('id="contents"')[0]
    assert 'id="findings"' not in rig


def test_german_pages_are_read_against_the_record(monkeypatch):
    monkeypatch.setattr("boltwright.archive.printed.hides_text", lambda *_: False)
    review = review_of(write_project(["weak"], "report: {detail: summary, language: de}\n"))
    with warnings.catch_warnings(action="ignore"):  # the clamp's rules have no translation
        pdf = boltwright.render(review, "pdf")
    assert "0,666" in page_texts(pdf)[0]
    other = review_of(
        write("weak.yaml", "base: common.yaml\ntitle: Clamp <weak>\ninputs: {F: 2 kN}\n").with_name("project.yaml")
    )
    with Translation("de").spoken():
        assert PrintedProject.of(pdf, review, "si", {}).compare()[0] == []
        differences = PrintedProject.of(pdf, other, "si", {}).compare()[0]
    assert "the table of joints shows weak.yaml with other values" in differences
    assert "the torque sheet shows weak.yaml with other values" in differences
