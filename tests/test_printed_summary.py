"""Forged summaries, where the pages cannot be made again. The text of the pages is altered, not the PDF."""

import shutil

import pytest

import boltwright
from boltwright.archive.pages import page_texts
from boltwright.archive.printed import PrintedPages
from boltwright.report.translation import Translation
from boltwright.report.wording.headline import approval_words, status_word
from boltwright.review.review import Review
from support import EXAMPLES, cli


@pytest.fixture(scope="module", params=["en", "de"])
def signed(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("summary") / "case"
    shutil.copytree(EXAMPLES / "bracket", folder)
    path = folder / "bolted-bracket.yaml"
    assert cli("sign", path, "--role", "checker", "--name", "The second reader").status == 0
    calculation = boltwright.evaluate(boltwright.load(path))
    pdf = boltwright.render(calculation, "pdf", detail="summary", language=request.param)
    return Translation(request.param), Review(calculation), pdf, page_texts(pdf)


def differences(signed, old="", new="", count=1):
    translation, review, pdf, texts = signed
    whole = "\f".join(texts)
    if translation.code == "de":
        old, new = (each.replace(".", ",") if each[:1].isdigit() else each for each in (old, new))
    assert old in whole
    pages = dict(enumerate(whole.replace(old, new, count).split("\f"), 1))
    with translation.spoken():
        parts = PrintedPages.of(pdf, review, "si", {}, pages).parts().values()
        return [each for template, compare in parts if template != "*" for each in compare()]


def test_honest_pages_agree_with_their_record(signed):
    assert differences(signed) == []


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("1.16", "2.16", "the reserve is not printed as recorded"),
        ("2.134", "2.734", "R12.slip is printed with other numbers"),
        ("83.6 N", "93.6 N", "M_A is not printed as recorded"),
        ("83.6 N", "83.7 N", "M_A is not printed as recorded"),
        ("1.594 kN", "2.594 kN", "is not printed as recorded"),
        ("M12x45", "M10x45", "is not printed as recorded"),
        ("The second reader", "The first reader", "The second reader is not printed as checker"),
        ("DR-0071", "DR-0072", "the title block is not the record's"),
    ],
)
def test_a_forged_number_or_name_is_noticed(signed, old, new, found):
    assert any(found in each for each in differences(signed, old, new, count=-1))


def test_a_bolt_that_is_forged_in_the_specification_alone_is_noticed(signed):
    assert differences(signed, ": ISO 4017 M12", ": ISO 4017 M10") == ["bolt is not printed as recorded"]


def test_a_forged_verdict_or_approval_is_noticed(signed):
    with signed[0].spoken():
        passed, failed, states = status_word("pass"), status_word("fail"), approval_words()
    assert "the verdict is not printed as PASS" in differences(signed, passed.split()[0], failed)
    assert "the approval is not printed as checked" in differences(signed, states["checked"], states["approved"])
