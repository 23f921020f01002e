"""Reads a project file and all its joints. One that cannot be read is an error, never a shorter list."""

import os
from dataclasses import replace
from pathlib import Path

from boltwright.case.discovery import cases_in
from boltwright.case.discovery import is_project as is_project
from boltwright.case.document import read_date, read_document, read_layout, read_pictures
from boltwright.case.folder import CaseFolder
from boltwright.case.read import read_case
from boltwright.case.signoffs import ALLOWED_SIGNERS, read_signoffs, signoff_file
from boltwright.errors import Problems
from boltwright.files.prose import checked_prose
from boltwright.files.yaml_nodes import Node, as_items, as_text, check_keys, read_texts
from boltwright.project.model import Joint, Project, Revision

KEYS = ("title", "document", "description", "revisions", "report", "joints")
REVISION_KEYS = ("revision", "date", "author", "change")


def read_project(folder: CaseFolder) -> Project:
    path, problems, document = folder.case_file, Problems(), folder.document()
    check_keys(document, KEYS, problems, required=["joints"])
    project = Project(path, path.stem, allows_outside=folder.confined_to is None)
    for key in (each for each in KEYS if each in document):
        with problems.at(document[key].location, key):
            project = _with_part(project, key, document[key], folder, problems)
    with problems.at(document.location):
        if signoffs := folder.file_if_there(signoff_file(path).name):
            project = replace(project, signoffs=read_signoffs(signoffs))
        project = replace(project, allowed_signers=folder.file_if_there(ALLOWED_SIGNERS))
    problems.raise_if_any()
    return replace(project, named_files=tuple(folder.files))


def _with_part(project: Project, key: str, node: Node, folder: CaseFolder, problems: Problems) -> Project:
    match key:
        case "title":
            return replace(project, title=as_text(node).strip())
        case "document":
            return replace(project, document=read_document(node, problems))
        case "description":
            text = as_text(node)
            return replace(project, description=checked_prose(text), pictures=read_pictures(text, folder, problems))
        case "revisions":
            return replace(project, revisions=_revisions(node, problems))
        case "report":
            return replace(project, layout=read_layout(node, folder, problems))
    return _with_joints(project, node, folder, problems)


def _revisions(node: Node, problems: Problems) -> tuple[Revision, ...]:
    revisions = []
    for entry in as_items(node):
        texts = read_texts(entry, REVISION_KEYS, problems, required=["revision", "change"])
        revision, date, author, change = (texts.get(key, "").strip() for key in REVISION_KEYS)
        with problems.at(entry.location, "date"):
            revisions.append(Revision(revision, change, date and read_date(date), author))
    return tuple(revisions)


def _with_joints(project: Project, node: Node, folder: CaseFolder, problems: Problems) -> Project:
    joints = []
    for entry in as_items(node):
        path = folder.path(as_text(entry))
        for each in cases_in(path)[0] if path.is_dir() else [path]:
            with problems.at(entry.location, "joints"):
                own = CaseFolder(each, project.allows_outside)
                own.confined_to = folder.confined_to
                joints.append(Joint(Path(os.path.relpath(each, folder.root)).as_posix(), read_case(own)))
    return replace(project, joints=tuple(joints))
