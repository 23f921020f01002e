"""What check, report, sign and verify make of a case's `crosscheck` part. CalculiX has J1-near fail in fatigue."""

import subprocess
import sys
from contextlib import chdir
from dataclasses import replace

import pikepdf
import pytest

import boltwright
from boltwright.archive.pages import page_texts as lines_of
from boltwright.archive.printed import PrintedPages
from boltwright.crosscheck import opinion
from boltwright.review.review import Review
from support import JOINT, calculation_of, cli, page_texts, result_of, write, write_case
from test_verify_pdf import altered, problems, replacing, with_manifest

pytest.importorskip("skfem")

NEAR = JOINT | {
    "bolt": "ISO 4014 M12x65-8.8",
    "shank": [{"l": "48 mm", "d": "12 mm"}],
    "plates": [{"l": "24 mm", "material": "42CrMo4"}] * 2,
    "D_A": "20 mm",
    "n": 0.7,
    "F_Amax": "29 kN",
    "f_Z": "8 um",
}
WARNING, NOT_RUN = "The verdict does not hold", "cross-check has not been run"


def near(radius="8.315 mm", name="case.yaml", **changes):
    return write_case(NEAR | changes, name=name, crosscheck={"load_radius": radius})


@pytest.fixture(scope="module", autouse=True)
def solved_once():
    solutions, solve = {}, opinion._solved

    def remembered(*arguments):
        key = repr(arguments)
        return solutions.get(key) or solutions.setdefault(key, solve(*arguments))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(opinion, "_solved", remembered)
        yield solve


@pytest.fixture
def without_extra(monkeypatch, solved_once):
    from boltwright.fe import solve

    monkeypatch.setattr(opinion, "_solved", solved_once)
    monkeypatch.setattr(solve, "is_installed", lambda: False)
    solve._structure.cache_clear()


@pytest.fixture(scope="module")
def report(tmp_path_factory, solved_once):
    folder = tmp_path_factory.mktemp("near")
    with chdir(folder):
        assert WARNING in cli("report", near(), "--format", "pdf", "-o", ".").out.splitlines()[-1]
    return folder / "case.pdf"


@pytest.fixture
def by_the_record(monkeypatch):
    """As another build verifies, which spares making the pages again."""
    monkeypatch.setattr("boltwright.archive.verify_pages._is_by_this_program", lambda *_: False)
    monkeypatch.setattr("boltwright.archive.printed.hides_text", lambda *_: False)


def test_no_command_gives_a_bare_pass():
    case, project = near(), write("project.yaml", "joints: [case.yaml]")
    sign = ("--role", "author", "--name", "A")
    for arguments in (("check", case), ("check", "."), ("sign", case, *sign), ("verify", case)):
        assert all(each in cli(*arguments).out for each in (WARNING, "R9.fatigue")), arguments
    for arguments in (("check", project), ("sign", project, *sign)):
        assert f"{WARNING} with finite-element values in: case.yaml." in cli(*arguments).out
    result = result_of(case)
    assert (result["verdict"], result["crosscheck"]["holds"]) == ("pass", False)


def test_the_summary_of_a_case_and_of_a_project_warn_beside_the_verdict():
    for path in (near(), write("project.yaml", "joints: [case.yaml]")):
        cli("report", path, "--format", "html", "--detail", "summary", "--language", "de", "-o", ".")
        page = path.with_suffix(".html").read_text(encoding="utf-8")
        assert "keinen Bestand" in page.split('<div class="why">')[1].split("</div>")[0]
        assert 'id="crosscheck"' not in page


def test_an_own_template_that_prints_the_headline_warns_too():
    write("own/checks.html", "<p>Ours: {{ headline }}</p>")
    page = boltwright.render(calculation_of(near()), "html", detail="summary", templates="own").decode()
    assert WARNING in page.split("Ours: ")[1].split("</p>")[0]


def test_a_refusal_stands_beside_the_verdict():
    case = near("30 mm")
    assert f"{NOT_RUN}: the load radius of 30 mm" in cli("check", case).out.splitlines()[-1]
    assert NOT_RUN in boltwright.render(calculation_of(case), "html", detail="summary").decode()


def test_without_the_extra_the_terminal_says_how_to_install_it(without_extra):
    for path in (near(), write("project.yaml", "joints: [case.yaml]")):
        assert all(each in cli("check", path).out.splitlines()[-1] for each in (NOT_RUN, "boltwright[fe]"))


def test_a_case_without_the_part_loads_nothing_for_it():
    code = (
        "import sys, boltwright as b; b.render(b.evaluate(b.load(sys.argv[1])), 'text');"
        "sys.exit(any(each.startswith(('boltwright.crosscheck', 'boltwright.fe.', 'scipy')) for each in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code, write_case(NEAR)], check=False).returncode == 0


def test_the_part_counts_in_the_fingerprint_by_its_meaning(without_extra):
    def fingerprint(path):
        return Review(calculation_of(path)).fingerprints["content"]

    assert fingerprint(near("9 mm")) == fingerprint(near("0.9 cm"))
    assert len({fingerprint(near("9 mm")), fingerprint(near("10 mm")), fingerprint(write_case(NEAR))}) == 3


def test_the_report_gains_one_page_and_warns_on_the_first(report):
    pages = page_texts(report.read_bytes())
    assert WARNING in pages[0]
    [number] = [number for number, each in enumerate(pages) if "Axial stress in MPa" in each]
    parts = ("Working load in kN", "This case", "In contact", "110 % FAIL", "On a coarser mesh", "plasticity")
    assert [each for each in parts if each not in pages[number]] == []
    with pikepdf.open(report) as pdf:
        pictures = [each for each in pdf.objects if isinstance(each, pikepdf.Stream) and "/Width" in each]
        assert 0 < sum(len(each.read_raw_bytes()) for each in pictures) < 40_000


def test_it_verifies_without_the_extra_with_a_note(report, without_extra):
    outcome = cli("verify", report)
    assert outcome.status == 0, outcome.out
    assert all(each in outcome.out for each in ("taken as recorded", "Every page has the text and the look", WARNING))


def test_other_last_digits_and_another_version_are_no_forgery(report, monkeypatch, by_the_record):
    solve = opinion._solved
    monkeypatch.setattr(opinion, "_solved", lambda *all: replace(each := solve(*all), Phi=each.Phi * 1.0001))
    monkeypatch.setattr("boltwright.archive.crosscheck_records._library_version", lambda: "99")
    outcome = cli("verify", report)
    assert outcome.status == 0, outcome.out
    assert all(each in outcome.out for each in ("agrees with the record", "and is '99'"))


def test_an_altered_record_is_noticed(report, by_the_record):
    def holding(manifest):
        manifest["crosscheck"]["standing"].update(verdict_with_fe="pass", overturned=[])

    def lowered(manifest):
        manifest["crosscheck"]["page"]["comparisons"][1]["fe"] *= 0.9

    assert WARNING in problems(with_manifest(report, holding))["crosscheck"]
    assert "(comparisons)" in problems(with_manifest(report, lowered))["crosscheck"]
    results = altered(report, replacing("boltwright-results.json", b'"holds": false', b'"holds": true'))
    assert "(crosscheck)" in problems(results)["calculation"]
    damaged = with_manifest(report, lambda manifest: manifest["crosscheck"]["page"]["picture"].update(png="AAAA"))
    assert cli("verify", damaged).status == 2


def test_a_first_page_without_the_warning_is_noticed(report, by_the_record):
    review, pages = Review(calculation_of(report.with_suffix(".yaml"))), lines_of(report.read_bytes())
    pages[0] = pages[0].replace("does not hold", "holds")
    found = PrintedPages.of(b"", review, "si", {}, dict(enumerate(pages, 1))).compare()[0]
    assert found == ["the verdict is printed without the result of the cross-check"]
