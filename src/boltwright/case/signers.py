"""Finds the lists of keys by which a case's signatures are judged, the same alone as in a project."""

import os
from pathlib import Path

from boltwright.case.folder import CaseFolder, stamp_of
from boltwright.case.model import NamedFile
from boltwright.case.signoffs import ALLOWED_SIGNERS, REVOKED_KEYS
from boltwright.errors import InputError, Location
from boltwright.files.text import file_within


def signers_of(folder: CaseFolder) -> Path | None:
    """The one beside it, or else the nearest above it within its project. A stray list further up is not asked."""
    if (own := folder.file_if_there(ALLOWED_SIGNERS)) or folder.is_replay:
        return own
    above = (each / ALLOWED_SIGNERS for each in folder.root.resolve().parents)
    if (path := next(filter(os.path.exists, above), None)) is None:
        return None
    from boltwright.case.reach import project_folder

    if (project := project_folder(folder.root, path.parent, folder.yaml_files)) is None:
        return None
    if folder.confined_to is not None:
        file_within(project, path)
    folder.files.append(NamedFile(ALLOWED_SIGNERS, path, stamp_of(path)))
    return path


def refuse_misnamed_list(folder: Path) -> None:
    """Notepad adds the ending unasked, and Windows hides it."""
    if os.path.lexists(path := folder / f"{REVOKED_KEYS}.txt"):
        raise InputError.at(Location(str(path)), "under this name, it revokes nothing", f"Name it {REVOKED_KEYS}.")


def revocations_of(folder: CaseFolder) -> tuple[Path, ...]:
    """The one beside it and all above it within its project, so that a subfolder's list undoes no revocation."""
    refuse_misnamed_list(folder.root)
    found = [folder.file(REVOKED_KEYS)] if os.path.lexists(folder.path(REVOKED_KEYS)) else []
    name = f"../{REVOKED_KEYS}"  # one step for each list, however far up it is
    if folder.is_replay:
        while path := folder.file_if_there(name):
            found, name = [*found, path], f"../{name}"
        return tuple(found)
    for path in filter(os.path.lexists, (each / REVOKED_KEYS for each in folder.root.resolve().parents)):
        from boltwright.case.reach import project_folder

        if project := project_folder(folder.root, path.parent, folder.yaml_files):
            if folder.confined_to is not None:
                file_within(project, path)
            folder.files.append(NamedFile(name, path, stamp_of(path)))
            found, name = [*found, path], f"../{name}"
    return tuple(found)
