"""Picks the subcases and elements that `loads` lists, and refuses whatever would leave a bolt or a load unchecked."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from boltwright.errors import InputError, Location
from boltwright.files.yaml_nodes import Fields, locate
from boltwright.rows.solvers.files import is_large, read_results, without_forces
from boltwright.rows.solvers.ids import Ids, briefly, first_few
from boltwright.rows.solvers.model import Results, Subcase
from boltwright.rows.solvers.origin import labelled


def selected(results: Results, path: Path, node: Fields, elements: Ids | None, subcases: Ids | None) -> Results:
    results = _of_subcases(results, path, locate(node, "subcases"), subcases)
    every = list(dict.fromkeys(each.subcase.name for each in results.tables))
    tables = [each.lines(elements.mask(each.elements)) if elements else each for each in results.tables]
    tables = [each for each in tables if len(each.elements)]
    held: dict[str, set[str]] = {name: set() for name in every}
    for table in tables:
        held[table.subcase.name].update(str(each).upper() for each in set(table.elements.tolist()))
    found, location = set().union(*held.values()), locate(node, "elements")
    if lacking := set(elements.names if elements else ()) - found:
        where = " in these subcases" if subcases else ""
        cause = f"elements: {path.name} has no forces for {briefly(lacking)}{where}"
        raise InputError.at(location, cause, f"{_holdings(path)} Every id in a range must be there.".strip())
    if partial := [name for name in every if held[name] != found or not found]:
        cause = f"subcase {partial[0]} of {path.name} has no forces for {briefly(found - held[partial[0]]) or 'any'}"
        remedy = f"Ask the solver for them in every subcase, or list only what is complete. {_holdings(path)}"
        raise InputError.at(location, cause, remedy.strip())
    return replace(results, tables=tables, not_static=())


def _is_listed(subcase: Subcase, names: Iterable[str]) -> bool:
    return str(subcase.number) in names or subcase.name.upper() in names


def _called(subcase: Subcase) -> str:
    return f"subcase {subcase.number}" if subcase.number else "a step"


def _of_subcases(results: Results, path: Path, location: Location, subcases: Ids | None) -> Results:
    static = list(dict.fromkeys(each.subcase for each in results.tables))
    holds = f"Its static subcases are {first_few([labelled(each) for each in static])}."
    others = first_few(list(dict.fromkeys(f"{_called(each)} is {what}" for each, what in results.not_static)))
    if not static and others:
        cause = f"{path.name} holds no static forces: {others}"
        raise InputError.at(location, cause, "Only a static run gives bolt loads. Name the results of one.")
    if not static:
        cause = f"{path.name} holds no forces of a CBUSH, CFAST, CBAR, CBEAM or section"
        raise InputError.at(location, cause, " ".join(results.remarks) or "Ask the solver for the element forces.")
    if subcases is None:
        if others:
            cause = f"{path.name} holds results that are not static, and cannot be checked: {others}"
            remedy = f"{holds} To check only those, add 'subcases: [{briefly(each.number for each in static)}]'."
            raise InputError.at(location, cause, remedy)
        return results
    names = set(subcases.names)
    if lacking := names - {name for each in static for name in (str(each.number), each.name.upper())}:
        kinds = " and ".join(dict.fromkeys(what for each, what in results.not_static if _is_listed(each, lacking)))
        cause = f"subcases: {path.name} has no static forces in {briefly(lacking)}"
        raise InputError.at(location, cause + (f", only {kinds} results" if kinds else ""), holds)
    return replace(results, tables=[each for each in results.tables if _is_listed(each.subcase, names)])


def elements_by_kind(results: Results) -> dict[str, set[str]]:
    kinds: dict[str, set[object]] = {}
    for table in results.tables:
        kinds.setdefault(table.kind, set()).update(table.elements.tolist())
    return {kind: set(map(str, each)) for kind, each in kinds.items() if each}


def kinds_text(results: Results) -> str:
    return "; ".join(f"{kind} {briefly(each)}" for kind, each in elements_by_kind(results).items())


def _holdings(path: Path) -> str:
    with suppress(InputError):  # the error that this would explain says enough
        if is_large(path):
            return f"The file holds the elements {briefly(without_forces(path)[2])}."
        return f"The file holds {kinds_text(read_results(path)[1])}."
    return ""
