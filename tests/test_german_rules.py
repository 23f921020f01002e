"""The German of the rules says what the English says, in the terms of the guideline."""

import re
from collections import Counter
from pathlib import Path

import pytest

from boltwright.language.catalogues import read_catalogue
from boltwright.resources import RULES
from boltwright.rulebook.load import load_folder
from support import EXAMPLES

NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
THOUSANDS = re.compile(r"(?<=\b10)[, ](?=000\b)")
KEEPS_ITS_POINT = re.compile(
    r"""\b(?:4\.6|8\.8|10\.9|12\.9)\b        # property classes
      | \b1\.\d{4}\b                         # material numbers
      | \d+(?:\.\d+){2,}                     # clauses and versions
      | [A-Z]\d[\d.x]*                       # M12x1.5, B1.1
      | (?:equations?|sections?|issue|\),|:1986,|:2015,)\ [\d.]+\d(?:\ and\ [\d.]+\d)?
      | \{.*?\} | \(Load:.*?\)               # what is typed, and a work's title
    """,
    re.VERBOSE,
)
SYMBOL = re.compile(r"\w*_\w+|(?<!\w)'[^']+'(?!\w)|\{.*?\}|\b(?:nu|dT|[b-z]|[GP])\b(?<!'s)(?<!n\.d)(?!\.d\.)")
DENIAL = re.compile(r"\b(?:no|not|never|neither|nothing|none|cannot|without)\b", re.IGNORECASE)
GERMAN_DENIAL = re.compile(r"\b(?:kein\w*|nicht|nichts|nie|nirgends|weder|ohne)\b", re.IGNORECASE)
IMPLIED_DENIAL = re.compile(r"\b(?:left out|leaves that out|unless|out of scale)\b", re.IGNORECASE)


@pytest.fixture(scope="module")
def pairs():
    files = [*RULES.glob("*/de.po"), EXAMPLES / "weld/weld-rules/de.po"]
    found = [
        (english, forms[0])
        for path in files
        for english, forms in read_catalogue(path.read_bytes(), path).translations.items()
    ]
    assert len(found) > 2000
    return found


def test_one_english_text_has_one_german(pairs):
    counts = Counter(english for english, _ in set(pairs))
    assert [english for english, count in counts.items() if count > 1] == []


def numbers_in_german(english):
    kept = NUMBER.findall(" ".join(KEEPS_ITS_POINT.findall(english)))
    others = NUMBER.findall(THOUSANDS.sub("", KEEPS_ITS_POINT.sub(" ", english)))
    return Counter(kept + [each.replace(".", ",") for each in others])


def test_every_number_is_kept_and_has_its_decimal_comma(pairs):
    assert numbers_in_german("Class 8.8 needs 1.2, by equation 5.6.") == Counter(["8.8", "1,2", "5.6"])
    assert [
        (english, german)
        for english, german in pairs
        if numbers_in_german(english) - Counter(NUMBER.findall(THOUSANDS.sub("", german)))
    ] == []


def test_every_symbol_and_all_that_is_typed_is_kept(pairs):
    assert SYMBOL.findall("The nut's F_M, or 'head: hex' and l.") == ["F_M", "'head: hex'", "l"]
    sentences = [(english, german) for english, german in pairs if " " in english]  # a bare choice is put in words
    assert [
        (english, german) for english, german in sentences if set(SYMBOL.findall(english)) - set(SYMBOL.findall(german))
    ] == []


def test_no_denial_is_lost_or_added(pairs):
    for english, german in pairs:
        if not IMPLIED_DENIAL.search(english):
            assert bool(DENIAL.search(english)) == bool(GERMAN_DENIAL.search(german)), german


def test_steps_and_symbols_have_the_guidelines_terms(pairs):
    german, procedure = dict(pairs), load_folder(RULES / "vdi2230")
    titles = {each.step: each.title for each in reversed(procedure.sections)}
    titles |= {name: rule.title for name, rule in procedure.rules.items()}
    lines = Path(__file__).with_name("german_terms.txt").read_text(encoding="utf-8").splitlines()
    terms = dict(line.split(" ", 1) for line in lines if not line.startswith("#"))
    assert len(terms) > 100
    for name, term in terms.items():
        for word in re.findall(r"\w+", term.lower()):
            stem = re.sub(r"(?<=\w{4})e[rs]?$", "", word)
            assert stem in german[titles[name]].lower(), (name, term)
