"""Imports point against the flow of data, as docs/architecture.md draws it."""

import ast
from graphlib import TopologicalSorter

from support import ROOT

SOURCE = ROOT / "src" / "boltwright"
# Each may import only from those before it.
LAYERS = """
    version resources frozen errors progress workers files language units formula joints fe rulebook rows case engine
    review crosscheck project sizing report.wording report.printing report.figures report.views report.outputs report
    archive schemas workshop api __init__ bat web cli __main__
""".split()  # noqa: SIM905


def layer_of(module):
    return next(number for number, layer in enumerate(LAYERS) if f"{module}.".startswith(f"{layer}."))


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom | ast.Import):
            for name in [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]:
                package, _, module = name.partition(".")
                if package == "boltwright":
                    yield module or "__init__"


def test_no_import_points_with_the_flow():
    modules = {".".join(path.relative_to(SOURCE).with_suffix("").parts): path for path in SOURCE.rglob("*.py")}
    imports = [(module, other) for module, path in modules.items() for other in imported_by(path)]
    assert imports
    assert [(module, other) for module, other in imports if layer_of(other) > layer_of(module)] == []


def test_no_modules_of_the_report_import_each_other_in_a_circle():
    modules = {
        ".".join(path.relative_to(SOURCE).with_suffix("").parts): set(imported_by(path))
        for path in (SOURCE / "report").rglob("*.py")
    }
    assert set(TopologicalSorter(modules).static_order()) >= set(modules)
