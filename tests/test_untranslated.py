"""Finds text that a German report would print in English."""

import re
from dataclasses import replace

import pytest

import boltwright
from boltwright.language.catalogues import read_catalogue
from pseudo_language import catalogues, english_in_report
from support import EXAMPLE_PROJECT, EXAMPLES, ROOT, calculation_of


def test_every_text_has_its_german_and_none_is_obsolete():
    """scripts/update_translations.py adds the entries. Reading a file checks its places."""
    faults = {}
    for path, messages in catalogues().items():
        german = read_catalogue(path.read_bytes(), path).translations
        needed = {(each.english, 2 if each.plural else 1) for each in messages}
        faults[path] = needed ^ {(english, len(forms)) for english, forms in german.items()}
    assert len(faults) > 5
    assert {path: each for path, each in faults.items() if each} == {}


def test_no_style_sheet_prints_a_word_of_its_own():
    sheets = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates").glob("*.css"))
    contents = re.findall(r"\bcontent:([^;]*)", re.sub(r"\{\{.*?\}\}", "", sheets))
    assert len(contents) > 5
    assert [each for each in contents if re.search(r"[A-Za-z]{2}", "".join(each.split('"')[1::2]))] == [
        ' "Figure " counter(figure) ". "'  # base.html replaces it in other languages
    ]


@pytest.mark.parametrize(
    ("name", "detail"),
    [
        ("blind-flange.yaml", "full"),
        ("bracket/bolted-bracket.yaml", "standard"),
        ("ecss/instrument-flange.yaml", "summary"),
    ],
)
def test_a_report_has_no_english_but_the_users(name, detail):
    calculation = calculation_of(EXAMPLES / name)
    assert english_in_report(calculation, replace(calculation.case.layout, detail=detail)) == {}


def test_a_projects_report_has_no_english_but_the_users():
    review = boltwright.evaluate(boltwright.load_project(EXAMPLE_PROJECT))
    assert english_in_report(review, replace(review.project.layout, detail="summary")) == {}
