import shutil
import unicodedata
from pathlib import Path

import pytest
from playwright.sync_api import expect

from boltwright.web.app import workbench
from browser import CHROMIUM, SETTLED, opened
from support import EXAMPLE_CASES, EXAMPLES, JOINT, cli, page_texts, result_of, write, write_case

in_browser = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")
expect.set_options(timeout=30_000)


@pytest.fixture
def flange():
    return Path(shutil.copy(EXAMPLES / "blind-flange.yaml", "flange.yaml"))


def field(page, name):
    return page.locator(f".field:has([name='{name}'])")


def enter(page, name, text):
    page.locator(f"[name='{name}']").fill(text)
    page.wait_for_selector(SETTLED)


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("Saved")


@in_browser
def test_failing_flange_is_put_right_with_the_keyboard_alone(flange):
    before = flange.read_text(encoding="utf-8")
    with opened(flange) as page:
        expect(page.locator("#verdict")).to_have_text("FAIL")
        for text, key in [("/nu", "Enter"), ("0,84", "Tab"), ("Lowered for R10", "Tab"), ("s", "Tab")]:
            page.keyboard.type(text)
            page.keyboard.press(key)
        expect(page.locator("#verdict")).to_have_text("PASS")
        expect(page.locator("#calculation")).to_contain_text("133.0")
        assert cli("check", flange).status == 1
        save(page)
    assert cli("check", flange).status == 0
    changed = 'nu: {value: "0,84", source: Lowered for R10, basis: specified}'
    assert flange.read_text(encoding="utf-8") == before.replace("nu: 0.9", changed)


@in_browser
def test_errors_lists_and_inputs_that_come_to_apply():
    with opened(write_case(JOINT)) as page:
        enter(page, "plates.1.l", "20 kN")
        expect(field(page, "plates.1.l")).to_contain_text("measures a force")
        expect(page.locator("#verdict")).to_have_text("NOT COMPUTED")
        page.keyboard.press("Control+s")
        expect(page.locator("#refusal")).to_contain_text("measures a force")
        enter(page, "plates.1.l", "15")
        page.get_by_role("group", name="Clamped parts", exact=True).get_by_role("button", name="Add an item").click()
        page.keyboard.type("5")
        page.locator("[name='plates.2.material']").select_option("42CrMo4")
        enter(page, "washer.standard", "ISO 7089 200 HV")
        enter(page, "washer.standard", "")
        expect(field(page, "mu_Tmin")).to_be_hidden()
        enter(page, "F_Qmax", "= F_Amax / 8")
        expect(page.locator("[name=mu_Tmin]")).to_have_attribute("placeholder", "needed")
        enter(page, "mu_Tmin", "0.2")
        save(page)
    result = result_of("case.yaml")
    assert [result.value(name) for name in ("plates[2].l", "l_K", "F_Qmax")] == [15, 40, 1000]


@in_browser
def test_pasted_rows_derivation_and_pdf():
    with opened(write_case(JOINT, title="<img src=x onerror=alert(1)>")) as page:
        paste = """(box, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
        }"""
        page.locator("#paste").evaluate(paste, "id\tF_Amax [kN]\r\n007\t8,5\r\nstorm\t12,25\r\n")
        expect(page.locator("#calculation .verdict")).to_contain_text("load case storm")
        page.get_by_label("F_Amax of row 1").fill("8 mm")
        expect(page.locator(".rows")).to_contain_text("measures a length")
        page.get_by_label("F_Amax of row 1").fill("8.5 kN")
        page.wait_for_selector(SETTLED)
        page.locator(".specification tr", has_text="Tightening torque").locator("b").click()
        page.locator("#derived").get_by_role("link", name="Torque that gives").click()
        expect(page.locator("#derived")).to_contain_text("Least friction under the head or nut")
        expect(page.locator("#back")).to_be_visible()
        page.keyboard.press("Escape")
        with page.expect_download(timeout=120_000) as download:
            page.locator("#pdf").click()
        download.value.save_as("unsaved.pdf")
        save(page)
    assert result_of("case.yaml").value("F_Amax") == 12250
    assert "storm" in page_texts("unsaved.pdf")[0]
    assert cli("diff", "unsaved.pdf", "case.yaml", "--json").out.count('"inputs": {}') == 1


@in_browser
def test_change_on_disk_is_noticed_and_never_overwritten(flange):
    with opened(flange) as page:
        theirs = write(flange, flange.read_text(encoding="utf-8").replace("nu: 0.9", "nu: 0.8")).read_bytes()
        expect(page.locator("[name=nu]")).to_have_value("0.8")
        enter(page, "nu", "0.85")
        flange.write_bytes(theirs := theirs + b"# Seen\n")
        expect(page.locator("#conflict")).to_be_visible()
        page.keyboard.press("Control+s")
        expect(page.locator("#refusal")).to_contain_text("changed on disk")
        with page.expect_download() as download:
            page.locator("#mine").click()
        download.value.save_as("mine.yaml")
    assert (flange.read_bytes(), result_of("mine.yaml").value("nu")) == (theirs, 0.85)


@in_browser
def test_results_follow_a_load_table_on_disk():
    write("loads.csv", "id,F_Amax [kN]\na,8")
    with opened(write_case(JOINT | {"F_Amax": None}, loads="loads.csv")) as page:
        expect(page.locator("#verdict")).to_have_text("PASS")
        write("loads.csv", "id,F_Amax [kN]\na,80")
        expect(page.locator("#verdict")).to_have_text("FAIL")


@in_browser
def test_no_equation_shows_old_numbers(flange):
    with opened(flange) as page:
        # Read in the very task that shows the first answer, since the rest follows soon.
        first_answer = page.locator("[name='plates.0.l']").evaluate("""(box) => new Promise((done) => {
            const hidden = () => getComputedStyle(document.querySelector("#symbol-l_K .equation")).visibility;
            new MutationObserver(() => done(hidden()))
                .observe(document.getElementById("calculation"), {childList: true});
            box.value = "31.25 mm";
            box.dispatchEvent(new Event("input", {bubbles: true}));
        })""")
        assert first_answer == "hidden"
        expect(page.locator(".waiting")).to_have_count(0)
        assert "31.25" in unicodedata.normalize("NFKC", page.locator("#symbol-l_K").text_content())


def client_of(case):
    client = workbench(Path(case), allow_outside=False).test_client()
    stored = client.get("/api/case").json
    return client, {"version": stored["version"], "data": stored["data"]}


@pytest.mark.parametrize("case", EXAMPLE_CASES, ids=lambda path: path.stem)
def test_every_example_opens(case):
    client, sent = client_of(case)
    shown = client.post("/api/evaluate", json=sent).json
    assert shown["verdict"] == result_of(case)["verdict"]
    for each in shown["fields"][::15]:
        assert (
            "down to the inputs" in client.post("/api/derivation", json=sent | {"anchor": each["anchor"]}).json["html"]
        )


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"Host": "other.example"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_other_sites_are_refused(flange, headers):
    client, sent = client_of(flange)
    sent["data"]["title"] = "Changed"
    assert client.get("/api/case", headers=headers).status_code in (400, 403)
    assert client.post("/api/save", json=sent, headers=headers).status_code in (400, 403)
    assert client.post("/api/save", data={"data": "a form"}).status_code == 415
    assert "Changed" not in flange.read_text(encoding="utf-8")


def test_nothing_outside_the_folder_is_served():
    write("secret.csv", "dT [K]\n4711")
    client, sent = client_of(write_case(JOINT, name="inner/case.yaml"))
    assert {client.get(path).status_code for path in ("/case.yaml", "/../secret.csv", "/static/../app.py")} == {404}
    sent["data"]["loads"] = "../secret.csv"
    assert "outside the case's folder" in client.post("/api/evaluate", json=sent).json["errors"][0]["text"]
    assert client.post("/api/pdf", json=sent).status_code == 422


def test_case_with_errors_opens_and_a_broken_file_does_not():
    client, sent = client_of(write_case(JOINT | {"D_A": 40, "bogus": 1}))
    places = [each["place"] for each in client.post("/api/evaluate", json=sent).json["errors"]]
    assert places == [["inputs", "D_A"], ["inputs", "bogus"]]
    assert cli("serve", write("broken.yaml", "procedure: [")).status == 2
