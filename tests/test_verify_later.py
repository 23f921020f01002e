"""A signed German report, verified by a program that is no longer the one that made it."""

import json
import shutil
from contextlib import chdir

import pikepdf
import pytest

from boltwright.archive.pages import page_texts
from boltwright.archive.printed import PrintedPages
from boltwright.archive.verify import verify
from boltwright.archive.wording import WORDING, as_worded
from boltwright.language.speaking import Language
from boltwright.report.translation import Translation
from support import cli
from test_verify_pdf import MANIFEST, RELEASED, altered, problems, replacing, retyped, with_manifest

OLD = RELEASED / "own-templates.pdf"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("german")
    with chdir(folder):
        shutil.copy(RELEASED.parent / "waived.yaml", "case.yaml")
        cli("finding", "add", "case.yaml", "--name", "The checker", "--text", "Which test?")
        cli("finding", "close", "case.yaml", "1", "--name", "The checker")
        for role in ("checker", "approver"):
            assert cli("sign", "case.yaml", "--role", role, "--name", f"The {role}").status == 0
        cli("report", "case.yaml", "--format", "pdf", "--detail", "summary", "--language", "de", "-o", ".")
    return folder / "case.pdf"


@pytest.fixture(scope="module")
def review(report):
    return verify(report.with_suffix(".yaml"), None, False).review


def of_another_program(report):
    return with_manifest(report, lambda manifest: manifest["made_with"].update(program="another"))


def test_it_verifies_after_every_german_text_was_reworded(report, monkeypatch):
    today = Translation("de").language
    reworded = (
        {key: tuple(f"Neu {form}" for form in forms) for key, forms in each.items()}
        for each in (today.of_program, today.of_rules)
    )
    later = Language("de", ",", *reworded, today.plural, True)
    monkeypatch.setattr("boltwright.report.translation._language", lambda translation: later)
    monkeypatch.setattr("boltwright.archive.verify_pages.__version__", "0.2.0")
    outcome = cli("verify", of_another_program(report))
    assert outcome.status == 0, outcome.out
    assert all(each in outcome.out for each in ("each check's numbers", "'NICHT ERFÜLLT' for 'Neu NICHT ERFÜLLT'"))


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("NICHT\nERFÜLLT", "ERFÜLLT", "the verdict is not printed as FAIL"),
        ("1 von 8", "1 von 9", "the checks are not counted as recorded"),
        ("47,88", "42,88", "R7.preload is printed with other numbers"),
        ("83,6 ", "86,3 ", "M_A is not printed as recorded"),
        ("von The approver", "von The checker", "R7.preload is not printed as waived by The approver"),
        ("Freigeber The approver", "Freigeber The chief", "The approver is not printed as approver"),
        ("Geschlossen The checker", "Geschlossen The chief", "The checker is not printed at finding 1"),
    ],
)
def test_other_text_on_a_page_is_noticed_by_the_record_alone(report, review, monkeypatch, old, new, found):
    monkeypatch.setattr("boltwright.archive.printed.hides_text", lambda *_: False)
    pages = {number: text.replace(old, new, 1) for number, text in enumerate(page_texts(report.read_bytes()), 1)}
    with Translation("de").spoken():
        assert PrintedPages.of(b"", review, "si", {}, pages).compare()[0] == [found]


def test_a_retyped_page_is_noticed_whatever_program_it_claims(report):
    assert "other numbers" in problems(of_another_program(retyped(report, "47,88", "42,88")))["pages"]


def test_the_attached_words_cannot_turn_a_failure_into_a_pass(report):
    turned = replacing(WORDING, '"FAIL": ["NICHT ERFÜLLT"]'.encode(), '"FAIL": ["Erfüllt"]'.encode())
    assert "turn the meaning round" in problems(of_another_program(altered(report, turned)))["translation"]


def test_the_attached_words_cannot_bring_or_drop_a_number():
    key = "Reserve: {factor}"
    today = Language("de", ",", {key: ("Reserve {factor}",)})
    forms = ["Sicherheit {factor}", "Reserve 9{factor}", "Reserve", "Reserve {"]
    used = [as_worded(today, ({key: (each,)}, {})).of_program[key][0] for each in forms]
    assert used == ["Sicherheit {factor}", *["Reserve {factor}"] * 3]


def test_a_font_that_this_system_lacks_is_no_forgery(report):
    with pikepdf.open(report) as pdf:
        fonts = json.loads(pdf.attachments[MANIFEST].get_file().read_bytes())["fonts"]
    assert any(each.startswith("Report") and each[-1].isdigit() for each in fonts)
    shifted = altered(report, lambda pdf: pdf.pages[0].contents_add(b"1 0 0 1 2 0 cm", prepend=True))
    outcome = cli("verify", with_manifest(shifted, lambda manifest: manifest["fonts"].append("Fallback 1.000")))
    assert (outcome.status, "the fonts differ (Fallback 1.000)" in outcome.out) == (0, True), outcome.out


@pytest.mark.parametrize(
    "function",
    [
        "archive.unpack.known_editions",
        "archive.unpack.load_sources",
        "archive.unpack.read_case",
        "archive.verify_pdf.stated_results",
        "report.outputs.diff.diff_text",
        "archive.printed.page_texts",
    ],
)
def test_an_error_of_the_program_is_called_one(function, monkeypatch):
    monkeypatch.setattr(f"boltwright.{function}", lambda *_: {}["a slip"])
    outcome = cli("verify", OLD)
    assert (outcome.status, outcome.out) == (3, "")
    assert all(each in outcome.err for each in ("a slip", "an error of its own"))


def test_a_damaged_record_is_still_the_files_fault():
    outcome = cli("verify", altered(OLD, replacing("boltwright-results.json", b'"symbols"', b'"cymbals"')))
    assert (outcome.status, "its record is damaged" in outcome.err) == (2, True)
