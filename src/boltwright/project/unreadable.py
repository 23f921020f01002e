"""The error of a project some of whose joints cannot be read or computed."""

from collections.abc import Mapping
from pathlib import Path

from boltwright.errors import MAX_PROBLEMS, InputError, Location, Problem, Problems


def project_error(path: Path, of_joints: Mapping[str, InputError], own: Problems | None = None) -> InputError:
    """Its last problem names every such joint, also where their faults lie in one shared file or are too many."""
    errors = list(of_joints.values())
    try:
        (own or Problems()).raise_if_any()
    except InputError as error:
        errors.insert(0, error)
    problems = list(dict.fromkeys(each for error in errors for each in error.problems))
    if of_joints:
        count = f"{len(of_joints)} joint{'s' * (len(of_joints) > 1)}"
        cause = f"the project has no verdict, as {count} cannot be read: {', '.join(of_joints)}"
        problems = [*problems[:MAX_PROBLEMS], Problem(Location(str(path)), cause)]
    return InputError(problems)
