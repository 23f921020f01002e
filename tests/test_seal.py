import io
import json
import shutil
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pikepdf
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pikepdf import Dictionary, Name

from boltwright.archive.seal_statements import overlay_and_seal_statements
from boltwright.report.printing.render import rendered
from support import EXAMPLES, ROOT, cli, write

pytestmark = pytest.mark.filterwarnings("ignore:DSA is deprecated", "ignore:This document has 1 form widget")
RELEASED = ROOT / "tests" / "released" / "0.1.0" / "reports" / "own-templates.pdf"
PASSWORD = "sésame"


def certificate(name, days=(-1, 1), extension=None, key=None, with_key=True, password=PASSWORD):
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(each) for each in days)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number(), start, end)
    signed = (builder.add_extension(extension, True) if extension else builder).sign(key, hashes.SHA256())
    lock = serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    path = Path(f"{name}.p12")
    path.write_bytes(pkcs12.serialize_key_and_certificates(None, key if with_key else None, signed, None, lock))
    return path


def seal(pdf, by, output="out.pdf"):
    return cli("seal", pdf, "--certificate", by, "-o", output)


@pytest.fixture(autouse=True)
def password(monkeypatch):
    monkeypatch.setenv("BOLTWRIGHT_PASSWORD", PASSWORD)


@pytest.fixture(scope="module")
def sealed(tmp_path_factory):
    """A report of 0.1.0, sealed by Anna and then by Ben."""
    folder = tmp_path_factory.mktemp("sealed")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setenv("BOLTWRIGHT_PASSWORD", PASSWORD)
        assert seal(RELEASED, certificate("Anna", key=rsa.generate_private_key(65537, 2048)), "one.pdf").status == 0
        assert "stay intact: Anna." in seal("one.pdf", certificate("Ben", password=None), "two.pdf").out
    return folder / "two.pdf"


def said(pdf):
    if isinstance(pdf, bytes):
        Path("given.pdf").write_bytes(pdf)
        pdf = "given.pdf"
    statements = reversed(overlay_and_seal_statements(Path(pdf)))  # the first on each subject
    return {each.subject: f"{each.status}: {each.text}" for each in statements}


def test_people_seal_in_turn(sealed):
    assert sealed.read_bytes().startswith(RELEASED.read_bytes())
    run = cli("verify", sealed, "--json")
    found = {each["subject"]: each["text"] for each in json.loads(run.out)["statements"]}
    assert run.status == 0
    assert found["seal 1"].startswith("Anna (self-signed certificate), 20")
    assert found["seal 1"].endswith("by their own claim. Intact; only further seals were added after it.")
    assert found["seal 2"].startswith("Ben") and found["seal 2"].endswith("nothing was added after it.")
    assert "not judged" in found["seals"] and "no sign-off" in found["seals"]


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="needs poppler's pdfsig")
def test_poppler_accepts_the_seals(sealed):
    shown = subprocess.run(["pdfsig", "-nocert", sealed], capture_output=True, text=True).stdout
    assert shown.count("Signature is Valid") == shown.count("ETSI.CAdES.detached") == 2
    assert "Name: Anna" in shown and "Name: Ben" in shown and "Total document signed" in shown


@pytest.mark.parametrize(("file", "kind"), [("bracket.yaml", "--pdfa"), ("machine.yaml", "--no-pdfa")])
def test_todays_reports_verify_when_sealed(file, kind, monkeypatch):
    made = []  # `seal` and `verify` make the same pages again, and once is enough

    def once(document, suffix):
        made.extend([] if made else [rendered(document, suffix)])
        return made[0]

    for module in ("verify_pdf", "verify_project"):
        monkeypatch.setattr(f"boltwright.archive.{module}.rendered", once)
    shutil.copytree(EXAMPLES / "weld", ".", dirs_exist_ok=True)
    write("machine.yaml", "joints: [bracket.yaml]")
    cli("report", file, "--format", "pdf", "--detail", "summary", kind, "-o", ".")
    run = seal(Path(file).with_suffix(".pdf"), certificate("Anna"))
    assert "Sealed by Anna: verdict PASS, approval state draft." in run.out
    run = cli("verify", "out.pdf")
    assert (run.status, "the text and the look" in run.out, "Intact" in run.out) == (0, True, True)
    with pikepdf.open("out.pdf") as pdf:
        assert "pyHanko" not in f"{pdf.docinfo.get('/Producer')} {pdf.open_metadata()}"
        assert pdf.Root.get("/Version", "/1.7") == "/1.7"
        assert pdf.open_metadata().pdfa_status == ("3B" if kind == "--pdfa" else "")
        assert pdf.Root.AcroForm.Fields[0].F & 0b100111 == 0b100  # PDF/A: printed, and not hidden


def appended(pdf, change):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf.read_bytes())), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def test_what_is_added_after_a_seal_is_a_problem(sealed):
    from pyhanko.pdf_utils.generic import StreamObject

    def paint(writer):
        writer.add_stream_to_page(0, writer.add_object(StreamObject(stream_data=b"1 g 0 0 600 800 re f")))

    for pdf in (appended(sealed, paint), appended(sealed, lambda writer: writer.update_root())):
        found = said(pdf)
        assert all(found[each].startswith("problem") and "CHANGED" in found[each] for each in ("seal 1", "seal 2"))
    assert any(each.startswith("problem") for each in said(sealed.read_bytes() + b"\n% more\n").values())


def test_a_broken_seal_is_a_problem_and_is_not_sealed_over(sealed):
    content = sealed.read_bytes()
    found = said(content.replace(b"%PDF-1.7", b"%PDF-1.6", 1))
    assert "BROKEN" in found["seal 1"] and "BROKEN" in found["seal 2"]
    start = content.rindex(b"/Contents <") + len(b"/Contents <")
    assert said(content[:start] + b"00" + content[start + 2 :])["seals"].startswith(
        "problem: BROKEN: 1 of the file's 2"
    )
    with pikepdf.open(sealed) as pdf:
        pdf.save("saved.pdf")
    run = seal("saved.pdf", certificate("Cleo"))
    assert (run.status, "BROKEN" in run.out, "Refused" in run.out, Path("out.pdf").exists()) == (1, True, True, False)


BOX = [50, 50, 500, 800]


@pytest.mark.parametrize(
    "entries",
    [
        {"Subtype": Name.FreeText, "Contents": "PASS"},
        {"Subtype": Name.Square, "F": 36},  # on paper only
        {"Subtype": Name.Link},
        {"Subtype": Name.Link, "Border": [0, 0, 0], "BS": Dictionary(W=300)},
        {"Subtype": Name.Link, "Border": [0, 0, 0], "AP": Dictionary()},
        {"Subtype": Name.Link, "Border": [0, 0, 0], "A": Dictionary(S=Name.JavaScript)},
        {"Subtype": Name.Widget, "FT": Name.Sig},
        {"Subtype": Name.Widget, "FT": Name.Tx},
    ],
)
def test_no_annotation_goes_unnoticed(entries):
    with pikepdf.open(RELEASED) as pdf:
        pdf.pages[0].Annots = [Dictionary(Rect=BOX, **entries)]
        pdf.save("covered.pdf")
    assert said("covered.pdf")["annotations"].startswith("problem")
    assert said("covered.pdf")["annotations"].endswith("on page 1.")


@pytest.mark.parametrize(
    "entries",
    [
        {"AcroForm": Dictionary(Fields=[Dictionary(Subtype=Name.Widget, FT=Name.Tx, Rect=BOX)])},
        {"AcroForm": Dictionary(XFA=[])},
        {"OpenAction": Dictionary(S=Name.JavaScript)},
        {"OCProperties": Dictionary()},
    ],
)
def test_nor_does_what_changes_the_pages_from_elsewhere(entries):
    with pikepdf.open(RELEASED) as pdf:
        for key, each in entries.items():
            pdf.Root[f"/{key}"] = each
        pdf.save("covered.pdf")
    assert said("covered.pdf")["annotations"].startswith("problem")


def test_without_pyhanko(sealed, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhanko", None)
    assert said(sealed)["seals"].startswith("note: The file has 2 seals, which were NOT checked")
    run = seal(RELEASED, "anna.p12")
    assert (run.status, "pip install" in run.err) == (2, True)


ENCRYPTING = x509.KeyUsage(False, False, False, False, True, False, False, False, False)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"password": "another"}, "the password is wrong"),
        ({"days": (-9, -2)}, "expired on"),
        ({"days": (2, 9)}, "not valid before"),
        ({"with_key": False}, "no private key"),
        ({"extension": ENCRYPTING}, "not for signing"),
        ({"extension": x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.SERVER_AUTH])}, "not for signing"),
        ({"key": rsa.generate_private_key(65537, 1024)}, "1024 bits"),
    ],
)
def test_unfit_certificates(options, cause):
    run = seal(RELEASED, certificate("Anna", **options))
    assert (run.status, cause in run.err, Path("out.pdf").exists()) == (2, True, False)


def test_wrong_files_and_nothing_is_lost(sealed):
    cleo = certificate("Cleo")
    pikepdf.new().save("foreign.pdf")
    with pikepdf.open(RELEASED) as pdf:
        pdf.save("locked.pdf", encryption=pikepdf.Encryption(user="a", owner="b"))
        pdf.save("restricted.pdf", encryption=pikepdf.Encryption(user="", owner="b"))
    shutil.copy(sealed, "sealed.pdf")
    for arguments, cause in [
        (("foreign.pdf", cleo), "not a Boltwright report"),
        (("locked.pdf", cleo), "encrypted"),
        (("restricted.pdf", cleo), "encrypted"),
        ((RELEASED, write("cert.pem", "-----BEGIN CERTIFICATE-----")), "not a PKCS #12"),
        (("sealed.pdf", cleo, "sealed.pdf"), "replace an input"),
        ((RELEASED, cleo, cleo), "replace an input"),
        ((RELEASED, cleo, "sealed.pdf"), "a seal by Anna; Ben, which would be lost"),
    ]:
        run = seal(*arguments)
        assert (run.status, cause in run.err) == (2, True), run.err
    assert Path("sealed.pdf").read_bytes() == sealed.read_bytes()
