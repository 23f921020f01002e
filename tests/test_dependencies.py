"""What the product imports and what pyproject.toml declares are the same, and each has a lower bound."""

import ast
import runpy
import sys
from importlib.metadata import packages_distributions

from packaging.utils import canonicalize_name

from support import ROOT

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "try_versions.py"))


def imported_packages():
    for path in (ROOT / "src").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom | ast.Import):
                for name in [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]:
                    yield name.partition(".")[0]


def test_every_import_is_declared_and_nothing_else():
    providers = packages_distributions()
    foreign = set(imported_packages()) - sys.stdlib_module_names - {"boltwright"}
    imported = {canonicalize_name(providers.get(name, [name])[0]) for name in foreign}
    assert imported == {canonicalize_name(each.name) for each in SCRIPT["requirements"]()}


def test_every_dependency_has_a_lowest_version():
    for each in SCRIPT["requirements"]():
        name, version = SCRIPT["at_lowest"](each).split("==")
        assert name == each.name and version in each.specifier
