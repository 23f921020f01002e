"""A PDF's equations are read where they stand, and with `pdfa` it has what ISO 19005-3 asks of level B."""

import io
import json
import re
import shutil
import subprocess
import unicodedata
from contextlib import chdir
from pathlib import Path

import pikepdf
import pytest
from fontTools.cffLib import CFFFontSet
from fontTools.pens.basePen import NullPen
from fontTools.ttLib import TTFont
from PIL import Image, ImageCms

import boltwright
from support import calculation_of, cli, page_texts, refusal, write, write_case, write_rules

RULES = """
inputs:
  a: {title: Width, unit: mm}
quantities:
  b: {title: Doubled width, unit: mm, formula: 2 * a, reference: Own}
  c: {title: Tripled width, unit: mm, formula: a + b, reference: Own}
checks:
  A.1: {title: It fits, require: c <= 900 mm, reference: Own}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20">{}</svg>'


def small_case(name="case.yaml", width=17, **parts):
    return write_case({"a": f"{width} mm"}, write_rules(RULES), name, **parts)


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    with chdir(folder := tmp_path_factory.mktemp("pdfa")):
        Image.new("RGBA", (20, 10), (200, 0, 0, 99)).save("logo.png")
        small_case(title="Flange <A> & Ü", document={"author": "One; Two"}, report={"logo": "logo.png"})
        small_case("other.yaml", 23, title="Quay")
        write("project.yaml", "title: Machine\nreport: {pdfa: true}\njoints: [case.yaml, other.yaml]\n")
        for arguments in (["case.yaml", "--pdfa"], ["project.yaml"]):
            outcome = cli("report", *arguments, "--format", "pdf", "-o", ".")
            assert outcome.status == 0, outcome.err
    return folder


@pytest.fixture(params=["case", "project"])
def path(reports, request):
    return reports / f"{request.param}.pdf"


@pytest.fixture
def pdf(path):
    with pikepdf.open(path) as opened:
        yield opened


def plain_text(pdf):
    return "".join(unicodedata.normalize("NFKC", "".join(page_texts(pdf))).split())


def test_each_equation_follows_its_title(path):
    assert re.search(
        r"Doubledwidth(Own)?b=2⋅a=2⋅17mm=34mmTripledwidth(Own)?c=a\+b=17mm\+34mm=51mm", plain_text(path.read_bytes())
    )


def test_an_equation_in_a_translucent_box_is_drawn():
    write("ours/report.css", ".equation { opacity: 0.5 }")
    assert "2⋅17mm=34mm" in plain_text(boltwright.render(calculation_of(small_case()), "pdf", templates="ours"))


def test_it_names_itself_and_holds_no_time(pdf):
    xmp = pdf.open_metadata()
    assert xmp.pdfa_status == "3B" and len(pdf.trailer.ID) == 2 and "/Filter" not in pdf.Root.Metadata
    assert xmp["dc:title"] == str(pdf.docinfo.Title) and xmp["dc:title"].endswith(("Flange <A> & Ü", "Machine"))
    assert xmp.get("dc:creator", [""]) == [str(pdf.docinfo.get("/Author", ""))]
    assert xmp["xmp:CreatorTool"] == str(pdf.docinfo.Creator) and "/Producer" not in pdf.docinfo
    files = (key for each in pdf.Root.AF for key in each.EF.F.Params.as_dict())
    assert not [key for key in (*xmp, *pdf.docinfo.keys(), *files) if "Date" in key]


def test_colours_pictures_and_links(pdf):
    (intent,) = pdf.Root.OutputIntents
    profile = ImageCms.ImageCmsProfile(io.BytesIO(intent.DestOutputProfile.read_bytes())).profile
    assert intent.S == "/GTS_PDFA1" and "sRGB" in profile.profile_description
    pictures = [each for each in pdf.objects if isinstance(each, pikepdf.Stream) and each.get("/Subtype") == "/Image"]
    assert pictures and not any(each.Interpolate for each in pictures)
    links = [each for page in pdf.pages for each in page.get("/Annots", [])]
    assert links and all(each.F == 4 and "/Dest" in each for each in links)


def test_attachments_are_associated(pdf):
    assert [str(each.UF) for each in pdf.Root.AF] == [str(each.F) for each in pdf.Root.AF] == list(pdf.attachments)
    kinds = {str(each.UF): (each.AFRelationship, each.EF.F.Subtype) for each in pdf.Root.AF}
    assert kinds["case.yaml"] == ("/Source", "/application/yaml")
    assert kinds["boltwright-results.json"] == ("/Data", "/application/json")
    assert all(each.EF.F.Params.Size == len(each.EF.F.read_bytes()) for each in pdf.Root.AF)


def stated_widths(font):
    entries = iter(font.W)
    for first in entries:
        if isinstance(following := next(entries), pikepdf.Array):
            yield from enumerate(following, first)
        else:
            width = next(entries)
            yield from ((each, width) for each in range(first, following + 1))


def own_widths(descriptor):
    if "/FontFile2" in descriptor:
        font = TTFont(io.BytesIO(descriptor.FontFile2.read_bytes()))
        return [font["hmtx"][name][0] * 1000 / font["head"].unitsPerEm for name in font.getGlyphOrder()]
    fonts = CFFFontSet()
    fonts.decompile(io.BytesIO(descriptor.FontFile3.read_bytes()), None)
    glyphs = [fonts[0].CharStrings[name] for name in fonts[0].charset]
    for each in glyphs:
        each.draw(NullPen())
    return [each.width for each in glyphs]


def test_every_font_is_embedded_with_the_widths_that_are_stated(pdf):
    fonts = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and "/FontDescriptor" in each]
    assert {str(each.Subtype) for each in fonts} == {"/CIDFontType0", "/CIDFontType2"}
    for font in fonts:
        own = own_widths(font.FontDescriptor)
        assert all(abs(own[glyph] - float(width)) <= 1 for glyph, width in stated_widths(font)), font.BaseFont


def test_no_equation_shows_notdef(pdf):
    forms = {each.objgen: each for page in pdf.pages for key, each in page.Resources.XObject.items() if "Equa" in key}
    shown = [each for form in forms.values() for (row,), _ in pikepdf.parse_content_stream(form, "TJ") for each in row]
    texts = [bytes(each) for each in shown if isinstance(each, pikepdf.String)]
    assert texts and all(text[at : at + 2] != b"\0\0" for text in texts for at in range(0, len(text), 2))


def test_pikepdfs_validator_finds_only_fonts_that_it_cannot_read(path):
    findings = pytest.importorskip("pikepdf.pdfa").validate_written(path, "3b").findings
    assert [str(each) for each in findings if "CFF FDArray FontMatrix is not supported" not in str(each)] == []


@pytest.mark.skipif(not shutil.which("pdffonts"), reason="needs poppler")
def test_poppler_reads_it(path):
    fonts, info = (subprocess.run([each, path], capture_output=True, text=True) for each in ("pdffonts", "pdfinfo"))
    assert {line.split()[-5] for line in fonts.stdout.splitlines()[2:]} == {"yes"}
    assert re.search(r"Metadata Stream: +yes", info.stdout) and not fonts.stderr + info.stderr


def test_it_verifies(path):
    outcome = cli("verify", path)
    assert outcome.status == 0 and "Every page has the text and the look" in " ".join(outcome.out.split())


def test_the_same_input_gives_the_same_bytes(reports):
    again = boltwright.render(calculation_of(reports / "case.yaml"), "pdf", pdfa=True)
    assert again == (reports / "case.pdf").read_bytes()


def test_the_option_is_outside_the_fingerprint_and_the_caller_decides():
    plain, archival = (calculation_of(small_case(**parts)) for parts in ({}, {"report": {"pdfa": True}}))
    assert (
        len({json.loads(boltwright.render(each, "json"))["record"]["fingerprint"] for each in (plain, archival)}) == 1
    )
    with pikepdf.open(io.BytesIO(boltwright.render(archival, "pdf", detail="summary", pdfa=False))) as pdf:
        assert "/OutputIntents" not in pdf.Root
    assert "maybe" in refusal(boltwright.load, small_case(report={"pdfa": "maybe"}))


@pytest.mark.parametrize(
    ("drawing", "cause"),
    [
        (None, "(20 × 10 pixels) is in CMYK"),
        ('<rect width="9" height="9" fill="device-cmyk(0 1 1 0)"/>', "a colour in CMYK"),
        ('<text y="15">\U0010fffd</text>', "no font has a character"),
    ],
)
def test_a_logo_that_would_not_conform_is_refused(drawing, cause):
    Image.new("CMYK", (20, 10)).save("logo.jpg")
    logo = write("logo.svg", SVG.format(drawing)) if drawing else Path("logo.jpg")
    options = {"logo": logo, "detail": "summary", "pdfa": True}
    assert cause in refusal(boltwright.render, calculation_of(small_case()), "pdf", **options)
