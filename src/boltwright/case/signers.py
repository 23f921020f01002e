"""Finds the list of keys by which a case's signatures are judged, the same alone as in a project."""

import os
from pathlib import Path

from boltwright.case.folder import CaseFolder, stamp_of
from boltwright.case.model import NamedFile
from boltwright.case.signoffs import ALLOWED_SIGNERS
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
