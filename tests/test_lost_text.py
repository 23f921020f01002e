"""What a user wrote is printed as written, or the user is told."""

import html
import json
import random
import re
from pathlib import Path

import pytest

import boltwright
from boltwright.files.marks import as_html
from boltwright.files.prose import picture_names, prose_html
from support import calculation_of, cli, page_texts, result_of, write, write_case, write_rules


def shown(markup):
    return " ".join(html.unescape(re.sub(r"</?(?:em|strong|code|a)\b[^>]*>", "", markup)).split())


def printed(text):
    return shown(re.sub(r"</?(?:p|br|[uo]l|li|span|pre|h\d|t\w+|hr|img)\b[^>]*>", " ", prose_html(text)))


@pytest.mark.parametrize(
    "text",
    [
        "The block is 3*4*5 mm, a*b*c, (a+b)*(c+d)*e and D**2 - d**2.",
        "F_A_max and F_K_min, F* and M*, *.csv and *.dat",
        "See [1].\n\n[1]: Drawing-4711",
        "3. third\n4. fourth\n7) seventh\n\n2026. A year",
        "1. one\n1. again\n007. padded",
        "a gap <5 mm, <M12>, <b>bold</b>, <!-- later --> and <a@b.org>",
        "R&D &amp; &copy; &#65; &micro",
        r"\\server\share\_old\*.csv, C:\_runs\[3] and results\_new, 5\-3, a\.b" + "\\\nend",
        "#3 is loose\n\n# of bolts: 12\n\n# 4 too\n\n## M12 #",
        "> 5 mm\n>= 3 kN",
        "Forces\n    F = 3 kN\n\n    G = 4 kN",
        "from\n- 40 degC\n\n+ 5 mm\n+ 6 mm",
        "a\n=\nb, 5` and 6`, ~~7~~",
        "[drawing](D-4711.pdf), x[1](2), [here](javascript:alert(1)), ![no picture](in-a-rule.png)",
        "- " * 900 + "the end",
    ],
    ids=lambda text: text[:20],
)
def test_signs_are_printed_as_written(text):
    assert printed(text) == " ".join(text.split())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("**Revision B**, *not* `A`", "<strong>Revision B</strong>, <em>not</em> <code>A</code>"),
        ("(***both***) **3*4*5**", "(<em><strong>both</strong></em>) <strong>3*4*5</strong>"),
        ("- bolt\n- nut", "<ul>\n<li>bolt</li>\n<li>nut</li>"),
        ("# Loads", "<h4>Loads</h4>"),
        (r"\*plain\* F\_A", "<p>*plain* F_A</p>"),
        ("| a |\n|---|\n| 1 | 2 | 3 |", "<td>1</td>\n<td>2</td><td>3</td>"),
        ("[the standard](https://example.org/a_(1)?b&c)", "the standard</a> (https://example.org/a_(1)?b&amp;c)"),
        ("one\n[1]: two\nthree", "one<br>\n[1]: two\nthree"),
    ],
)
def test_deliberate_markdown_works(text, expected):
    assert expected in prose_html(text)


def test_pictures_are_found_and_keep_their_words():
    text = '![Section A](my cut (2).png "to scale") ![b][k] `![c](no.png)`\n\n[k]: b%20c.png'
    assert picture_names(text) == ["my cut (2).png", "b c.png"]
    assert "Section A. to scale</span>" in prose_html(text, lambda name: "data:,")


def test_every_word_and_digit_survives_in_its_order():
    signs = [
        *"*_`[]()<>#&\\|!-+=:;.\"'~",
        *(" ", " ", " ", "\n", "\n", "\n\n", "\n    ", "\t", "**", "\n- ", "\n12. ", "\n3) ", "\n> ", "\n# ", "\n```"),
        *(
            "\n|---|\n",
            "\n-|-\n",
            " | ",
            "\n[7]: ",
            "](",
            "](https://h.org/p)",
            ' "t")',
            "&amp;",
            "&#8;",
            "<i>",
            "\n---\n",
        ),
    ]
    chance = random.Random(2230)
    for _ in range(600):
        pieces = [chance.choice(signs) if chance.random() < 0.7 else f"w{index}" for index in range(30)]
        text = "".join(pieces)
        page = html.unescape(re.sub("<[^>]*>", " ", as_html(text, False)))
        assert "".join(re.findall(r"[^\W_]", page)) == "".join(re.findall(r"[^\W_]", text)), text


RULES = """
inputs:
  x: {title: Länge, symbol: x_SIGN}
checks:
  c: {title: Short, require: x <= 2}
figures:
  f: {kind: plot, title: P, x: {title: axis SIGN}, y: {title: Y}, series: [{label: s, points: [["0", "0"], [x, x]]}]}
"""


def fingerprints(name):
    return json.loads(cli("check", name, "--json").out)["fingerprints"]


def saved_as(name, encoding):
    Path(name).write_bytes(Path(name).read_text(encoding="utf-8").encode(encoding))


@pytest.mark.parametrize("name", ["case.yaml", "base.yaml", "loads.csv", "rules/step.yaml", "project.yaml"])
def test_guessed_encoding_is_shown_and_changes_no_fingerprint(name):
    write("base.yaml", "document: {project: Förderer}")
    write("loads.csv", "id,x\nStoß,1")
    write("project.yaml", "title: Gehäuse\njoints: [case.yaml]")
    write_case({}, write_rules(RULES), base="base.yaml", title="Deckel außen", loads="loads.csv")
    checked = "project.yaml" if name == "project.yaml" else "case.yaml"
    before = fingerprints(checked)
    assert "UTF-8" not in cli("check", "project.yaml").out
    saved_as(name, "cp1252")
    for each in {checked, "project.yaml"}:
        assert f"{Path(name).name} is not in UTF-8, so it was read as Windows-1252" in cli("check", each).out
    assert fingerprints(checked) == before


def test_other_code_page_is_given_away_by_its_words():
    saved_as(write_case({"x": 1}, write_rules(RULES), title="Kołnierz"), "cp1250")
    [note] = result_of("case.yaml")["cautions"]
    assert "line 2 on, that gives: Ko³nierz." in note and "save the file as UTF-8" in note


@pytest.mark.parametrize(
    ("line", "is_cut"),
    [
        ("title: Pin #2", True),
        ("title: 'Pin #2'", False),
        ("title: Pin # why", False),
        ("description: |\n  note: a #2", False),
    ],
)
def test_text_that_yaml_takes_for_a_comment_is_noted(line, is_cut):
    case = write("case.yaml", f"{line}\nprocedure: {write_rules(RULES)}\ninputs: {{x: 1}}")
    assert ["'#2' is read as a comment" in each for each in result_of(case)["cautions"]] == [True] * is_cut


def test_character_without_a_font_is_reported_and_printed_as_its_code_point(caplog):
    sign = "\U00030000"  # an ideograph that hardly any font has
    rules = write_rules(RULES.replace("SIGN", sign))
    case = write_case({"x": 1}, rules, title=f"Фланец Ωμέγα ł {sign}", description=f"*Курсив* {sign}")
    pdf = boltwright.render(calculation_of(case), "pdf")
    pages = ["".join(each.split()) for each in page_texts(pdf)]
    assert all("ФланецΩμέγαł[U+30000]" in each for each in pages)
    assert "Курсив[U+30000]" in "".join(pages) and "axis[U+30000]" in "".join(pages) and sign not in "".join(pages)
    told = [each.getMessage() for each in caplog.records]
    assert all("no font has U+30000 in" in each for each in told)
    assert all(any(place in each for each in told) for place in ("at the start", "in a figure", "in an equation"))
