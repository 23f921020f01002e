"""What no joint takes from the load files, and what several do."""

import os
from typing import TYPE_CHECKING

from boltwright.case.model import NamedFile
from boltwright.frozen import frozen
from boltwright.project.model import Exclusion, Joint, Project
from boltwright.project.parts import Part as Part

if TYPE_CHECKING:
    from boltwright.rows.solvers.holdings import Holdings
    from boltwright.rows.tables.share import Share


@frozen
class Coverage:
    untaken: tuple[Part, ...] = ()
    twice: tuple[Part, ...] = ()


def coverage_of(project: Project) -> Coverage:
    untaken, twice = list[Part](), list[Part]()
    for files in _table_files(project).values():
        from boltwright.project.table_coverage import twice_in_table, untaken_in_table

        name = min(_name(*each) for each in files)
        takers: list[tuple[str, Share]] = [(joint.name, share) for joint, named in files for share in named.shares]
        untaken += untaken_in_table(name, takers, _exclusions(project, files))
        twice += twice_in_table(name, takers)
    held = solver_holdings(project)
    for digest, files in _solver_files(project).items():
        from boltwright.project.solver_coverage import twice_in_results, untaken_in_results

        name = min(_name(*each) for each in files)
        untaken += untaken_in_results(name, held[digest], files, _exclusions(project, files))
        twice += twice_in_results(name, files)
    return Coverage(tuple(untaken), tuple(twice))


def solver_holdings(project: Project) -> "dict[str, Holdings]":
    """By the digest of each file."""
    if not (files := _solver_files(project)):
        return {}
    from boltwright.rows.solvers.holdings import holdings

    return {digest: project.recorded_elements.get(digest) or holdings(own[0][1].path) for digest, own in files.items()}


def load_files(project: Project) -> list[str]:
    groups = [*_table_files(project).values(), *_solver_files(project).values()]
    return list(dict.fromkeys(_name(joint, named) for files in groups for joint, named in files))


def _table_files(project: Project) -> dict[str, list[tuple[Joint, NamedFile]]]:
    files: dict[str, list[tuple[Joint, NamedFile]]] = {}
    for joint in project.joints:
        for named in (each for each in joint.case.named_files if each.shares):
            files.setdefault(os.path.realpath(named.path), []).append((joint, named))
    return files


def _solver_files(project: Project) -> dict[str, list[tuple[Joint, NamedFile]]]:
    files: dict[str, list[tuple[Joint, NamedFile]]] = {}
    for joint in project.joints:
        for named in joint.case.named_files:
            if named.solver_file:
                files.setdefault(named.solver_file.sha256, []).append((joint, named))
    return files


def _name(joint: Joint, named: NamedFile) -> str:
    """From the names alone, so that it is the same wherever the files are read from."""
    name = os.path.join(os.path.dirname(joint.name), named.name.replace("\\", "/"))  # noqa: PTH118, PTH120
    return named.path.name if os.path.isabs(name) else os.path.normpath(name).replace(os.sep, "/")  # noqa: PTH117


def _exclusions(project: Project, files: list[tuple[Joint, NamedFile]]) -> list[Exclusion]:
    names = {_name(joint, named) for joint, named in files}
    return [each for each in project.exclusions if each.file in names]
