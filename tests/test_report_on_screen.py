"""The HTML report in a browser: the sidebar, folding steps, and load cases that sort and filter."""

import re
from contextlib import chdir

import pytest

import boltwright
from boltwright.report.views import load_cases
from browser import CHROMIUM, chromium, reading
from support import calculation_of, write, write_case

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
# Against 10 kN, the reserve of a load F is 10 kN / F.
LOADS = {f"LC {number}": 500 * number for number in range(1, 24)} | {"<img src=x>": 950}
IDS = ".load-cases tbody tr:not([hidden]) .row-id"


def write_joints():
    write("rules/procedure.yaml", "title: Pins\nworking_loads: [F]")
    write(
        "rules/a.yaml",
        """
        step: A
        title: Size
        inputs:
          d: {title: Diameter, unit: mm}
        quantities:
          r: {title: Radius, unit: mm, formula: d / 2}
        checks:
          A.size: {title: Thick enough, require: r >= 1 mm}
        """,
    )
    write(
        "rules/b.yaml",
        """
        step: B
        title: Strength
        inputs:
          F: {title: Force, unit: N}
        checks:
          B.force: {title: Strong enough, require: F <= 10 kN}
        """,
    )
    rows = [{"id": name, "F": f"{force} N"} for name, force in LOADS.items()]
    write_case({"d": "8 mm", "F": "1 kN"}, "./rules", "light.yaml", title="Light pin")
    return write_case({"d": "8 mm"}, "./rules", title="Heavy pin", loads=rows)


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("screen")
    with chdir(folder):
        case = calculation_of(write_joints())
        project = boltwright.evaluate(boltwright.load_project(write("project.yaml", "joints: [light.yaml, case.yaml]")))
        for name, each in {"case.html": case, "project.html": project}.items():
            (folder / name).write_bytes(boltwright.render(each, "html"))
    return folder


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def open_steps(page):
    return page.locator(".fold[open] h2 .step").all_text_contents()


def test_steps_fold_unless_they_fail_and_open_for_a_link_or_for_print(browser, reports):
    with reading(browser, reports / "case.html") as page:
        entries = [" ".join(each.split()) for each in page.locator(".sidebar a").all_text_contents()]
        assert {"Load cases", "A Size PASS", "B Strength FAIL"} <= set(entries)
        assert open_steps(page) == ["B"]
        page.emulate_media(media="print")
        assert page.locator(".fold .check").first.is_visible()
        page.emulate_media(media="screen")
        page.locator("#summary a", has_text="A.size").first.click()
        assert open_steps(page) == ["A", "B"]
        status = page.locator(".running-status")
        assert "FAIL" in status.inner_text() and 0 <= status.bounding_box()["y"] < 20 < page.evaluate("scrollY")
        page.get_by_text("Fold all steps", exact=True).press("Enter")
        assert open_steps(page) == []


def test_load_cases_sort_and_filter_by_keyboard(browser, reports):
    with reading(browser, reports / "case.html") as page:
        assert page.locator(IDS).all_text_contents() == sorted(LOADS, key=LOADS.get, reverse=True)
        page.locator(".load-cases th button").nth(1).press("Enter")
        assert page.locator(IDS).all_text_contents() == sorted(LOADS, key=LOADS.get)
        page.locator(".load-cases th button").first.press("Space")
        assert page.locator(IDS).all_text_contents()[-3:] == ["LC 21", "LC 22", "LC 23"]
        page.locator(".filters select").select_option("fail")
        assert page.locator(IDS).all_text_contents() == ["LC 21", "LC 22", "LC 23"]
        page.locator(".filters input").fill("lc 22")
        assert page.locator(IDS).all_text_contents() == ["LC 22"]
        assert page.locator(".filters output").inner_text() == "1 of 24 shown"


def test_no_other_script_runs(browser, reports):
    changed = reports / "changed.html"
    changed.write_bytes((reports / "case.html").read_bytes() + b"<script>document.title = 'ran'</script>")
    with reading(browser, changed) as page:
        assert (page.title(), page.locator(".filters").is_visible()) == ("Heavy pin", True)


def test_project_reads_on_a_phone_without_scripts(browser, reports):
    phone = {"viewport": {"width": 390, "height": 700}, "java_script_enabled": False}
    with reading(browser, reports / "project.html", **phone) as page:
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        assert (page.locator(IDS).count(), page.locator(".filters").is_visible()) == (24, False)
        assert not page.locator(".sidebar").is_visible()
        page.locator(".sidebar-button").press("Enter")
        joints = [" ".join(each.split()) for each in page.locator(".sidebar summary").all_inner_texts()]
        assert joints == ["1 Light pin PASS", "2 Heavy pin FAIL"]
    text = (reports / "project.html").read_text(encoding="utf-8")
    assert set(re.findall(r'href="#([^"]+)"', text)) <= set(re.findall(r' id="([^"]+)"', text))


def test_long_table_says_that_only_the_worst_are_listed(monkeypatch):
    monkeypatch.setattr(load_cases, "ALL_ON_SCREEN", 20)
    monkeypatch.setattr(load_cases, "_WORST_ON_SCREEN", 15)
    page = boltwright.render(calculation_of(write_joints()), "html").decode()
    assert ("These are the 15 worst." in page, page.count("<tr data-status=")) == (True, 15)
