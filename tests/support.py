"""Writes cases and rules into the test's scratch folder, and runs them."""

import csv
import io
import json
import sys
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import pypdfium2
import pytest
import yaml

import boltwright
from boltwright.cli import main

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
EXAMPLE_PROJECT = EXAMPLES / "project" / "project.yaml"
EXAMPLE_CASES = sorted(
    {*EXAMPLES.glob("*.yaml"), *EXAMPLES.glob("*/*.yaml")} - set(EXAMPLE_PROJECT.parent.glob("*.yaml"))
)
REFERENCE = ROOT / "tests" / "reference"

# A concentric through joint that passes.
JOINT = {
    "joint": "through",
    "bolt": "ISO 4014 M12x60-8.8",
    "plates": [{"l": "20 mm", "material": "S355J0"}, {"l": "20 mm", "material": "S355J0"}],
    "D_A": "40 mm",
    "n": 0.5,
    "F_Amax": "8 kN",
    "F_Amin": "0 kN",
    "f_Z": "10 um",
    "alpha_A": 1.6,
    "mu_Gmin": 0.12,
    "mu_Kmin": 0.12,
}


def write(name, text):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def write_case(inputs, procedure="vdi2230", name="case.yaml", **parts):
    """An input that is None is left out."""
    case = {
        "procedure": procedure,
        **parts,
        "inputs": {key: value for key, value in inputs.items() if value is not None},
    }
    return write(name, yaml.safe_dump(case, sort_keys=False, allow_unicode=True))


def write_rules(text):
    write("rules/step.yaml", "step: A\ntitle: A step\n" + textwrap.dedent(text).lstrip("\n"))
    return "./rules"


def reference_case(name):
    return yaml.safe_load((REFERENCE / f"{name}.yaml").read_text())


class Result(dict):
    """The JSON of a calculation."""

    def value(self, name):
        return self["values"][name]["value"]

    def check(self, name):
        return next(check for check in self["checks"] if check["id"] == name)

    def status(self, name):
        return self.check(name)["status"]


def calculation_of(path):
    return boltwright.evaluate(boltwright.load(path))


def result_of(path):
    return Result(json.loads(boltwright.render(calculation_of(path), "json")))


def rows_of(path):
    table = boltwright.render(calculation_of(path), "csv").decode()
    return {row["id"]: row for row in csv.DictReader(io.StringIO(table))}


def run(inputs, procedure="vdi2230", **parts):
    return result_of(write_case(inputs, procedure, **parts))


def joint(**changes):
    return run(JOINT | changes)


def near(value):
    return pytest.approx(value, rel=2e-4)


def refusal(function, *arguments, **options):
    with pytest.raises(boltwright.InputError) as error:
        function(*arguments, **options)
    return str(error.value)


def cli(*arguments):
    out, err = io.StringIO(), io.StringIO()
    argv = ["boltwright", *map(str, arguments)]
    with patch.object(sys, "argv", argv), redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as end:
        main()
    return SimpleNamespace(status=end.value.code or 0, out=out.getvalue(), err=err.getvalue())


def page_texts(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


def without_own_script(page):
    return page.replace(f"<script>{(ROOT / 'templates' / 'screen.js').read_text(encoding='utf-8')}</script>", "", 1)
