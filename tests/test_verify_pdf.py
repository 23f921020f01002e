import ctypes
import io
import json
import shutil
import zipfile
from pathlib import Path

import pikepdf
import pypdfium2
import pytest

from boltwright.archive.verify import verify
from boltwright.errors import InputError, Location
from support import EXAMPLES, ROOT, cli, write

RELEASED = ROOT / "tests" / "released" / "0.1.0" / "reports"
MANIFEST = "boltwright-manifest.json"


@pytest.fixture
def report():
    """Of a case with its own rules, a table and signatures; then all but the PDF is gone."""
    shutil.copytree(EXAMPLES / "weld", "case")
    write("case/loads.csv", "id,F [kN]\nlift,30\nrest,5")
    write("case/bracket.yaml", Path("case/bracket.yaml").read_text().replace("  F: 30 kN\n", "") + "loads: loads.csv\n")
    for role in ("checker", "approver"):
        cli("sign", "case/bracket.yaml", "--role", role, "--name", role)
    assert cli("report", "case/bracket.yaml", "--format", "pdf", "--paper", "letter", "-o", ".").status == 0
    shutil.rmtree("case")
    return Path("bracket.pdf")


def problems(path):
    outcome = cli("verify", path, "--json")
    found = {
        each["subject"]: each["text"] for each in json.loads(outcome.out)["statements"] if each["status"] == "problem"
    }
    assert outcome.status == bool(found)
    return found


def altered(report, change):
    with pikepdf.open(io.BytesIO(Path(report).read_bytes())) as pdf:
        change(pdf)
        pdf.save("altered.pdf")
    return "altered.pdf"


def replacing(name, old, new):
    def change(pdf):
        content = pdf.attachments[name].get_file().read_bytes()
        assert old in content
        pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, content.replace(old, new))

    return change


def test_pdf_verifies_on_its_own_and_every_alteration_is_noticed(report):
    assert problems(report) == problems(altered(report, lambda pdf: None)) == {}
    assert "sender's own" in cli("verify", report).out
    assert set(problems(altered(report, replacing("loads.csv", b"30", b"90")))) == {"calculation", "pages", "approval"}
    painted = altered(report, lambda pdf: pdf.pages[0].contents_add(b"1 g 0 100 612 150 re f"))
    assert "page 1 looks different" in problems(painted)["pages"]
    assert "is missing" in problems(altered(report, lambda pdf: pdf.pages.remove(p=len(pdf.pages))))["pages"]
    assert "is added" in problems(altered(report, lambda pdf: pdf.add_blank_page()))["pages"]


def test_attachments_cannot_unpack_elsewhere(report, tmp_path):
    escaping = replacing("boltwright-manifest.json", b'"name": "loads.csv"', f'"name": "{tmp_path}/escaped"'.encode())
    assert cli("verify", altered(report, escaping)).status == 2
    assert not Path("escaped").exists()


def test_other_pdfs_are_refused():
    pikepdf.new().save("blank.pdf")
    assert [cli("verify", each).status for each in ("blank.pdf", write("text.pdf", "no PDF"))] == [2, 2]


def retyped(report, old, new, page=0):
    """Changes the first piece of text on the page that holds `old`, in its own font."""
    document = pypdfium2.PdfDocument(Path(report).read_bytes())
    sheet = document[page]
    pieces = sheet.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT], max_depth=1, textpage=sheet.get_textpage())
    piece = next(each for each in pieces if old in each.extract())
    text = ctypes.create_string_buffer(f"{piece.extract().replace(old, new)}\0".encode("utf-16-le"))
    assert pypdfium2.raw.FPDFText_SetText(piece, ctypes.cast(text, pypdfium2.raw.FPDF_WIDESTRING))
    sheet.gen_content()
    document.save("retyped.pdf")
    return "retyped.pdf"


def with_manifest(report, change):
    def rewrite(pdf):
        manifest = json.loads(pdf.attachments[MANIFEST].get_file().read_bytes())
        change(manifest)
        pdf.attachments[MANIFEST] = pikepdf.AttachedFileSpec(pdf, json.dumps(manifest).encode())

    return altered(report, rewrite)


@pytest.fixture
def without_pango(monkeypatch):
    def absent():
        raise InputError.at(Location("PDF"), "the PDF needs the Pango library, which was not found")

    return lambda: monkeypatch.setattr("boltwright.report.printing.pdf._weasyprint", absent)


@pytest.mark.parametrize("name", ["keyed", "waived", "hot", "own-templates", "borrowing"])
def test_released_pdfs_verify_and_say_what_was_not_compared(name, without_pango):
    without_pango()
    outcome = cli("verify", RELEASED / f"{name}.pdf")
    assert (outcome.status, "Approved." in outcome.out) == (0, True)
    assert all(each in outcome.out for each in ("each check's numbers", "Not compared: their look", "0.1.0"))
    assert "because of its own templates" not in outcome.out
    assert ("AFFECTED" in outcome.out) == (name == "hot")


@pytest.mark.parametrize(
    ("name", "old", "new", "found"),
    [
        ("waived", "10764", "9064", "R7.preload is printed with other numbers"),
        ("waived", "FAIL", "PASS", "the verdict is not printed as FAIL"),
        ("waived", "WAIVED", "PASS", "R7.preload is not printed as WAIVED"),
        ("waived", "61.68", "68.61", "M_A is not printed as recorded"),
        ("keyed", "The checker", "The chef", "The checker is not printed as checker"),
        ("own-templates", "101.0", "100.1", "W2.stress is printed with other numbers"),
    ],
)
def test_retyped_page_of_a_released_pdf_is_noticed(name, old, new, found):
    assert found in problems(retyped(RELEASED / f"{name}.pdf", old, new))["pages"]


def test_other_alterations_of_a_released_pdf_are_noticed():
    report = RELEASED / "keyed.pdf"
    painted = altered(report, lambda pdf: pdf.pages[0].contents_add(b"1 g 400 560 60 40 re f"))
    assert "covered" in problems(painted)["pages"]
    assert "foot" in problems(altered(report, lambda pdf: pdf.pages.remove(p=len(pdf.pages))))["pages"]
    assert {"calculation", "approval"} <= set(problems(altered(report, replacing("keyed.yaml", b"8 kN", b"9 kN"))))
    results = replacing("boltwright-results.json", b'"name": "The checker"', b'"name": "The chef"')
    assert set(problems(altered(report, results))) == {"calculation"}


def test_edited_rules_do_not_inherit_a_signature():
    def loosen(pdf):
        content, output = pdf.attachments["boltwright-rules.zip"].get_file().read_bytes(), io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(output, "w") as new:
            for name in old.namelist():
                new.writestr(name, old.read(name).replace(b"sigma_redB <= R_pB", b"sigma_redB <= 2 * R_pB"))
        pdf.attachments["boltwright-rules.zip"] = pikepdf.AttachedFileSpec(pdf, output.getvalue())

    assert "approval" in problems(altered(RELEASED / "keyed.pdf", loosen))


def test_another_setting_is_told_from_a_forgery(report, without_pango):
    """A shifted page stands in for what another layout library does to the pages."""

    def shifted(pdf):
        pdf.pages[1].contents_add(b"1 0 0 1 2 0 cm", prepend=True)

    def older_library(manifest):
        manifest["made_with"]["weasyprint"] = "1.0"

    def first_release(manifest):
        manifest["version"] = "0.1.0"
        del manifest["made_with"]

    assert "looks different" in problems(altered(report, shifted))["pages"]
    honest = cli("verify", with_manifest("altered.pdf", older_library))
    assert (honest.status, "weasyprint was 1.0" in honest.out) == (0, True)
    for claim in (older_library, first_release):
        assert "pages" in problems(with_manifest(retyped(report, "120", "210", page=1), claim))
    without_pango()
    honest = cli("verify", report)
    assert (honest.status, "Pango" in honest.out) == (0, True)
    assert "pages" in problems(retyped(report, "160", "610"))


def test_an_error_of_the_program_is_not_blamed_on_the_file(monkeypatch):
    monkeypatch.setattr("boltwright.archive.verify_pdf.calculate", lambda case: {}["a slip"])
    with pytest.raises(KeyError):
        verify(RELEASED / "own-templates.pdf", None, False)
