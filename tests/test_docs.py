"""The commands in the docs run, and their links lead somewhere."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import EXAMPLES, REFERENCE, ROOT, cli, page_texts

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCED = re.compile(r"```(\w*)\n(.*?)```", re.S)
# A word in capitals stands for the user's own; `serve` does not end; the last would change the user's shell.
NOT_TO_RUN = re.compile(r" [A-Z]{3,}\b|^boltwright (serve|--install-completion)")


def blocks(page, language):
    return [text for kind, text in FENCED.findall(page.read_text(encoding="utf-8")) if kind == language]


def commands(page):
    text = page.read_text(encoding="utf-8")
    found = re.findall(r"^(boltwright .*?)(?: +#.*)?$|`(boltwright \w+ [^`\n]+)`", text, re.M)
    return [command for command in map("".join, found) if not NOT_TO_RUN.search(command)]


def walk_through(name):
    """Runs a page's console blocks in order, and looks for each line shown in the output."""
    for example in EXAMPLES.glob("blind-flange*.yaml"):
        shutil.copy(example, ".")
    steps = [step.splitlines() for step in "".join(blocks(ROOT / "docs" / name, "console")).split("$ ")[1:]]
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for command, *expected in steps:
        run = subprocess.run(command, shell=True, capture_output=True, text=True, env=environment)
        assert run.returncode == any(line.startswith(("Refused", "Stale")) for line in expected), (command, run.stderr)
        assert all(line in run.stdout for line in expected), (command, run.stdout)
    return len(steps)


def test_the_review():
    assert walk_through("review.md") > 10
    pages = page_texts("reports/flange.pdf")
    assert all("APPROVED · Verdict: PASS" in page for page in pages)
    assert "not authenticated" in pages[0] + pages[1]
    assert "Before: 142.5 kN" in " ".join(pages)


def test_the_catalogue():
    assert walk_through("catalogue.md") > 1


def test_the_sizing():
    assert walk_through("sizing.md") > 1


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_commands_run(page):
    shutil.copytree(EXAMPLES, "examples")
    shutil.copytree(REFERENCE / "bat" / "db", "BAT/db")
    shutil.copy(REFERENCE / "bat" / "ecss-cone.inp", "joint.inp")
    for folder in ("joints", "archive"):
        Path(folder).mkdir()
        shutil.copy(EXAMPLES / "blind-flange-rev-b.yaml", folder)
    for command in commands(page):
        run = cli(*shlex.split(command)[1:])
        assert run.status == 0, (command, run.err)


def test_the_python_example():
    shutil.copy(EXAMPLES / "blind-flange-rev-b.yaml", "joint.yaml")
    (program,) = blocks(ROOT / "docs" / "commands.md", "python")
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert run.stdout.startswith("pass\n")


def test_links_and_named_scripts_exist():
    for page in PAGES:
        prose = FENCED.sub("", page.read_text(encoding="utf-8"))
        for path in re.findall(r"\b(?:tests|benchmarks|scripts)/\w+\.py", prose):
            assert (ROOT / path).exists(), (page.name, path)
        for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)(?!`)", prose):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
                anchors = [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
                assert anchor in anchors, (page.name, path, anchor)
