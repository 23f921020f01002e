import re
from html import unescape

import pytest

import boltwright
from boltwright.case.model import Layout
from boltwright.report.outputs.case_document import report_document
from boltwright.report.printing.html import as_html
from boltwright.review.review import Review
from support import EXAMPLES, JOINT, calculation_of, page_texts, refusal, write, write_case, write_rules

FLANGE = EXAMPLES / "blind-flange.yaml"
WRENCH = """
inputs:
  k: {title: Lever, unit: mm}
  F: {title: Preload, unit: kN}
  least: {title: Least torque, unit: N*m, default: 1 N*m}
  most: {title: Greatest torque, unit: N*m, default: 9999 N*m}
  T: {title: Torque, unit: N*m, formula: k * F, specified: {instead_of: [F]}}
checks:
  A.least: {title: Tight enough, require: T >= least}
  A.most: {title: Not too tight, require: T <= most}
"""


def text_of(html):
    words = re.sub(r"<(style|script|svg|nav)\b.*?</\1>|<[^>]+>", " ", re.sub(r"</?(sub|i)>", "", html), flags=re.S)
    return " ".join(unescape(words).split())


def summary_of(path):
    return text_of(boltwright.render(calculation_of(path), "html", detail="summary").decode())


def wrench(**inputs):
    rules = write_rules(WRENCH)
    write("rules/procedure.yaml", "summary: {title: Setting, show: [T]}\nassembly: {torque: [T]}")
    return summary_of(write_case({"k": "1 mm"} | inputs, rules))


def test_it_says_what_the_joint_is_before_the_checks():
    start = summary_of(FLANGE).partition("Utilisation Status")[0]
    for words in (
        "Not assessed: sealing against the pressure.",
        "Approval draft, not approved No findings",
        "Fifteen socket head screws hold a flat cap",
        "Bolt ISO 4762 M16x60-12.9",
        "Clamped parts 1 S355J0, lP,1 = 30 mm",
        "Greatest pressure phigh 22 MPa",
        "FAmax 19.47 kN",  # π/4 · 130² · 22 / 15
        "20 °C",
    ):
        assert words in start


def test_it_has_neither_checks_that_do_not_apply_nor_dead_links():
    html = boltwright.render(calculation_of(FLANGE), "html", detail="summary").decode()
    assert "R12.slip" not in html
    assert set(re.findall(r'<a\b[^>]*href="#([^"]+)"', html)) <= set(re.findall(r'\sid="([^"]+)"', html))


def test_loads_that_vary_show_their_span_and_their_file():
    write("loads.csv", "id,F_Amax [kN]\nlift,8\nrest,0.51234\n")
    hot = {"F_Amax": None, "T_min": "-20 degC", "T_max": "80 degC", "washer": "ISO 7089 200 HV"}
    text = summary_of(write_case(JOINT | hot, loads="loads.csv"))
    for words in ("0.512 kN to 8 kN", "from loads.csv", "Tmin −20 °C", "Tmax 80 °C", "ISO 7089, 200 HV"):
        assert words in text
    assert "2 load cases" in text
    assert "The same is taken for service" not in text


def test_a_procedure_that_describes_nothing_shows_what_the_case_states():
    text = summary_of(EXAMPLES / "weld" / "bracket.yaml")
    assert "Stated inputs Lever arm e 60 mm" in text
    assert "Loads Load along the welds F 30 kN" in text


def test_an_unknown_symbol_cannot_describe_a_joint():
    rules = write_rules(WRENCH)
    write("rules/procedure.yaml", "describe: {loads: [G]}")
    assert "unknown symbol 'G'" in str(refusal(calculation_of, write_case({}, rules)))


@pytest.mark.parametrize(
    ("inputs", "printed"),
    [
        ({"F": "123.67 kN"}, "123"),
        ({"F": "1239 kN"}, "1230"),
        ({"F": "80.04 kN"}, "80.0"),
        ({"F": "123.96 kN"}, "124"),  # the derivation reads 124.0
        ({"F": "123.96 kN", "most": "123.97 N*m"}, "123"),
        ({"F": "123.67 kN", "least": "123.5 N*m"}, "123.6"),
        ({"F": "123.67 kN", "least": "123.65 N*m", "most": "123.68 N*m"}, "123.67"),
        ({"T": "123.67 N*m"}, "123.67"),
    ],
)
def test_a_torque_is_never_rounded_to_where_a_check_fails(inputs, printed):
    assert f"Setting Torque T {printed} N·m" in wrench(**inputs)


def test_an_incomplete_summary_says_what_is_lacking():
    text = summary_of(write_case(JOINT | {"D_A": None}))
    assert "Missing inputs: D_A." in text
    assert "not verified" in text


def test_only_a_joint_on_its_own_names_the_rows_of_the_others():
    review = Review(calculation_of(EXAMPLES / "project" / "feet.yaml"))
    layout = Layout(detail="summary")
    alone, within = (as_html(report_document(review, layout, "html", in_project=each)) for each in (False, True))
    assert (b"rows are taken" in alone, b"rows are taken" in within) == (True, False)


def test_a_crowded_summary_has_three_pages_at_most_and_loses_nothing():
    remedy = "Choose a larger bolt, a stronger class or a harder washer, or bring the load nearer to the axis"
    checks = (
        f"  A.c{n}: {{title: Check number {n} of the joint, require: x <= {n + 0.5}, remedy: '{n}. {remedy}'}}"
        for n in range(1, 26)
    )
    cautions = (f"  n{n}: {{when: x > 0, text: 'Note {n} is long. {remedy[:90]}; {remedy[:90]}.'}}" for n in range(8))
    rules = write_rules("\n".join(["inputs:\n  x: {title: X}\nchecks:", *checks, "cautions:", *cautions]))
    pdf = boltwright.render(calculation_of(write_case({"x": 7}, rules)), "pdf", detail="summary", paper="letter")
    pages = page_texts(pdf)
    text = " ".join(pages)
    assert len(pages) <= 3
    assert "6 of 25 applicable checks fail" in pages[0]
    assert (text.count("of the joint"), text.count("Remedy:"), text.count("is long")) == (26, 6, 8)
    assert "Approver" in pages[-1]
