import io
import os
import re
import subprocess
import sys
from html import unescape

import pikepdf
import pypdfium2
import pytest

import boltwright
from support import (
    EXAMPLE_CASES,
    EXAMPLES,
    JOINT,
    calculation_of,
    page_texts,
    refusal,
    without_own_script,
    write,
    write_case,
    write_rules,
)

FLANGE = EXAMPLES / "blind-flange.yaml"
WELD = EXAMPLES / "weld" / "bracket.yaml"
HOSTILE = '<script>alert(1)</script> $x$ #panic("t") \\ {{ 7*7 }} </style>'


def html_of(path, **options):
    return boltwright.render(calculation_of(path), "html", **options).decode()


def text_of(html):
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", html, flags=re.S)).split())


def right_edge(pdf):
    pages = [(page.get_width(), page.get_textpage()) for page in pypdfium2.PdfDocument(pdf)]
    return min(width - text.get_rect(i)[2] for width, text in pages for i in range(text.count_rects()))


def test_pdf_of_the_blind_flange():
    pdf = boltwright.render(calculation_of(FLANGE), "pdf")
    pages = page_texts(pdf)
    for words in ("DR-0042", "FAIL", "R10.assembly", "786.9 MPa > 760 MPa", "Remedy", "M16x60", "19.47 kN"):
        assert words in pages[0]
    assert "312 N·m" in pages[0] + pages[1]
    assert "Approver" in pages[1]
    assert pages[2].count("Contents") == 1
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "DRAFT, not approved" in page
    assert any("0.649519" in page for page in pages)  # it stands in an equation only
    assert right_edge(pdf) > 16.5 / 25.4 * 72
    with pikepdf.open(io.BytesIO(pdf)) as document:
        assert "R10 Surface pressure" in [item.title for item in document.open_outline().root]
        targets = {str(link.Dest) for page in document.pages for link in page.get("/Annots", [])}
        assert "symbol-F_Mzul" in targets
        assert targets <= set(pikepdf.NameTree(document.Root.Names.Dests))


def test_letter_paper():
    pdf = boltwright.render(calculation_of(WELD), "pdf", paper="letter", detail="summary")
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == (612, 792)


def test_wide_equations_are_broken_not_cut():
    terms = " + ".join(f"{index}.25 * x" for index in range(100, 140))
    rules = write_rules(
        f"inputs:\n  x: {{title: X}}\nquantities:\n  y: {{title: Y, formula: sqrt(({terms}) / (x + 1))}}"
    )
    pdf = boltwright.render(calculation_of(write_case({"x": 1.234567}, rules)), "pdf")
    assert " ".join(page_texts(pdf)).count("139.25") == 2
    assert right_edge(pdf) > 16.5 / 25.4 * 72


def test_same_input_gives_same_bytes(tmp_path):
    for seed in ("1", "2"):
        command = [sys.executable, "-m", "boltwright", "report", WELD, "-o", seed]
        subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": seed})
    for name in ("bracket.html", "bracket.pdf", "bracket.json"):
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "2" / name).read_bytes()


@pytest.mark.parametrize("case", EXAMPLE_CASES, ids=lambda path: path.stem)
def test_html_is_whole_and_self_contained(case):
    html = html_of(case)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="(?!data:image/png)([^"]+)"', html)) <= {f"#{name}" for name in ids}
    assert not re.search(r"<script|<link|url\(|src=\"(?!data:)", without_own_script(html))
    summary = html.partition("</section>")[0]
    assert all(
        name in summary for name, each in calculation_of(case).outcomes.items() if each.status != "not_applicable"
    )


def test_html_shows_figures_and_only_the_branch_taken():
    html = html_of(FLANGE)
    assert (html.count("<svg"), "equation 42" in html, "equation 43" in html) == (2, True, False)
    assert "Unconfirmed formulas and values" in html


def test_draft_of_an_empty_case():
    text = text_of(html_of(write_case({})))
    assert "INCOMPLETE" in text
    assert "Missing inputs" in text
    assert "PASS" not in text


def test_close_check_reads_true():
    text = text_of(html_of(write_case(JOINT | {"F_Mzul": "40 kN", "F_Mmax": "40000.04 N"})))
    assert "40.00004 kN > 40 kN 100.0001 % FAIL" in text
    assert "Overridden:" in text


def test_us_customary_units():
    assert "114.1 ksi > 110.2 ksi" in text_of(html_of(FLANGE, units="us"))  # 786.9 and 760 MPa


def test_users_text_stays_text():
    rules = write_rules(
        f"inputs:\n  x:\n    title: X\n    symbol: |-\n      {HOSTILE}\nquantities:\n  y: {{title: Y, formula: 2 * x}}"
    )
    description = f"{HOSTILE} [link](javascript:alert(1)) <img src=x onerror=y>"
    case = write_case({"x": {"value": 1, "source": HOSTILE}}, rules, title=HOSTILE, description=description)
    html = html_of(case)
    assert not re.search(r"<script|href=.javascript:|<img", without_own_script(html))
    assert HOSTILE in text_of(html)
    assert "alert(1)</script> $x$" in page_texts(boltwright.render(calculation_of(case), "pdf"))[0]


def test_logo_pictures_and_own_templates():
    write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
    write("ours/approval.html", "<p>Our own block for {{ title }}</p>")
    layout = {"logo": "logo.svg", "templates": "ours"}
    case = write_case(JOINT, title="Lid", description="![Sketch](logo.svg)", report=layout)
    html = html_of(case)
    assert (html.count('src="data:image/svg+xml'), "Our own block for Lid" in html) == (2, True)
    write("ours/approval.html", "{{ title.__class__.__mro__ }}")
    assert "unsafe" in refusal(html_of, case)


def test_rules_sentences_show_symbols_and_patterns_their_stated_loads():
    html = html_of(FLANGE)
    assert "or the utilisation <i>ν</i>." in html
    assert "where head is “hexagon socket”" in text_of(html)
    assert "lifting −123.3 kN 555300 N·m 40000 N·m" in text_of(html_of(EXAMPLES / "slewing-ring" / "slewing-ring.yaml"))
