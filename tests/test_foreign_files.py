"""A supplier's files run no code, fetch nothing and harm no file."""

import errno
import http.server
import io
import os
import re
import threading
from pathlib import Path
from xml.etree import ElementTree

import pikepdf
import pytest
import yaml

import boltwright
from support import (
    JOINT,
    calculation_of,
    cli,
    page_texts,
    refusal,
    result_of,
    without_own_script,
    write,
    write_case,
    write_rules,
)

SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='90'>{}</svg>"
MARKUP = '</text><script>alert(1)</script> ]$ #panic("t") \\ &amp; {{ 7*7 }}'


def rendered(case, format="html"):
    return boltwright.render(calculation_of(case), format)


@pytest.fixture
def listener():
    """The address of a server of the test's own, and the requests that it got."""
    requests = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", requests
        server.shutdown()


def test_pdf_pulls_in_nothing(listener):
    address, requests = listener
    secret = write("secret.svg", SVG.format("<text y='20'>Secret</text>")).absolute().as_uri()
    links = [f"{address}/picture", secret]
    write("case/a.svg", SVG.format("".join(f"<image href='{each}' width='90' height='90'/>" for each in links)))
    write("case/own/custom.css", f"@import url({address}/style); body {{ background: url({address}/paper) }}")
    write("case/own/approval.html", "".join(f"<img src='{x}'><a rel='attachment' href='{x}'>x</a>" for x in links))
    rules = "step: A\ntitle: T\ninputs: {x: {title: X}}\nquantities: {y: {title: Y, formula: x}}\ntext: "
    write("case/rules/a.yaml", f"{rules}'![]({address}/rule)'")
    case = write_case({"x": 1}, "./rules", "case/c.yaml", description="![](a.svg)", report={"templates": "own"})
    pdf = rendered(case, "pdf")
    assert (requests, "Secret" in " ".join(page_texts(pdf))) == ([], False)
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        streams = [each.read_bytes() for each in opened.objects if isinstance(each, pikepdf.Stream)]
    assert not any(b"Secret" in each for each in streams)
    assert "nothing is fetched" in refusal(rendered, write_case(JOINT, description=f"![]({address}/a.png)"))


@pytest.mark.parametrize(
    "part",
    [
        {"loads": "../loads.csv"},
        {"loads": "link.csv"},
        {"catalogue": "../loads.csv"},
        {"report": {"logo": "../a.svg"}},
        {"report": {"templates": ".."}},
        {"procedure": "../rules"},
    ],
)
def test_nothing_outside_the_folder_is_read(part):
    write("a.svg", SVG.format(""))
    write_rules("inputs: {x: {title: X}}")
    case = write_case(JOINT, name="case/c.yaml", **part)
    Path("case/link.csv").symlink_to(write("loads.csv", "dT [K]\n1").absolute())
    assert "outside the case's folder" in cli("check", case).err
    assert "outside the case's folder" not in cli("check", case, "--allow-outside").err


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("{{ lipsum.__globals__.os.mkdir('made') }}", "unsafe"),
        ("{{ checks[0].attestation.picture.path.with_name('made').mkdir() }}", "cannot be filled"),
        ("{% include '../case.yaml' %}", "outside"),
        ("<SCRIPT>alert(1)</SCRIPT>", "could run or fetch"),
        ("<meta content='0; url=x' http-equiv=refresh>", "could run or fetch"),
        ("<meta content='0; url=x<' http-equiv=refresh>", "could run or fetch"),
        ("{% if %}", "approval.html:1"),
    ],
)
def test_templates_are_confined(template, message):
    write("a.svg", SVG.format(""))
    write("own/approval.html", template)
    write("jinja2.py", "import os; os.mkdir('made')")
    attested = [{"check": "c", "by": "A", "date": "2026-12-20", "finding": "pass", "picture": "a.svg"}]
    rules = write_rules("checks: {c: {title: C, attest: true}}")
    assert message in refusal(rendered, write_case({}, rules, attestations=attested, report={"templates": "own"}))
    assert not Path("made").exists()


def test_own_templates_cannot_drop_the_content_policy():
    write("own/base.html", "<img src=x onerror=alert(1)>{% block body %}{% endblock %}")
    case = write_case(JOINT, report={"templates": "own"})
    page = rendered(case).decode()
    assert page.index("default-src 'none'") < page.index("onerror")
    assert "its own templates" in cli("report", case, "--format", "html").out


def test_text_stays_text_in_figures_and_equations():
    plot = {"kind": "plot", "title": MARKUP, "x": {"title": MARKUP}, "y": {"title": "Y"}}
    rules = {
        "inputs": {"x": {"title": MARKUP, "symbol": MARKUP}, "kind": {"title": "K", "choices": [MARKUP]}},
        "checks": {MARKUP: {"title": MARKUP, "require": "x <= 2", "remedy": MARKUP}},
        "figures": {"f": plot | {"series": [{"label": MARKUP, "points": [["0", "0"], ["x", "x"]]}]}},
    }
    write("rules/a.yaml", yaml.safe_dump({"step": MARKUP, "title": MARKUP} | rules))
    own = write_case({"kind": MARKUP}, "./rules", loads=[{"id": MARKUP, "x": 1}, {"id": "b", "x": 0.5}])
    name = MARKUP.replace("/", "")
    bolts = {"bolts": [{"id": name, "x": "0 mm", "y": "0 mm"}, {"id": "b", "x": "9 mm", "y": "0 mm"}]}
    pattern = write_case({}, "bolt-loads", "p.yaml", pattern=bolts, loads=[{"id": name, "F_z": "1 kN"}])
    for case in (own, pattern):
        page = rendered(case).decode()
        figures = [ElementTree.fromstring(each) for each in re.findall(r"<svg.*?</svg>", page, re.DOTALL)]
        assert "<script" not in without_own_script(page)
        assert any("text><s" in "".join(each.itertext()) for each in figures)
        assert "alert(1)" in " ".join(page_texts(rendered(case, "pdf")))
    assert cli("audit", own, "-o", ".").status == 0
    assert "<script" not in Path("case-audit.html").read_text(encoding="utf-8")


def test_deeply_nested_markdown_stays_text():
    assert b"the end" in rendered(write_case(JOINT, description="- " * 900 + "the end"))


@pytest.mark.parametrize(
    ("function", "code"), [("os.fsync", errno.ENOSPC), ("pathlib.Path.replace", errno.EACCES)], ids=["full", "open"]
)
def test_full_disk_or_open_file_leaves_the_old_one_whole(monkeypatch, function, code):
    def refuse(*_):
        raise OSError(code, os.strerror(code))

    case, old = write_case(JOINT), write("reports/case.html", "The old report")
    monkeypatch.setattr(function, refuse)
    outcome = cli("report", case, "--format", "html")
    assert (outcome.status, f"cannot be written: {os.strerror(code)}" in outcome.err) == (2, True)
    assert (old.read_text(), list(old.parent.iterdir())) == ("The old report", [old])


def test_outputs_never_replace_an_input():
    table = write("loads.csv", "dT [K]\n1")
    assert cli("check", write_case(JOINT, loads="loads.csv"), "--rows", table).status == 2
    assert table.read_text() == "dT [K]\n1"


def test_cache_that_cannot_be_written_is_only_slower(monkeypatch):
    monkeypatch.setenv("BOLTWRIGHT_CACHE", str(write("file", "") / "cache"))
    rules = write_rules("inputs: {x: {title: X}}\nquantities: {y: {title: Y, formula: 2 * x}}")
    assert result_of(write_case({"x": 2}, rules)).value("y") == 4
