"""Reads a project file and all its joints. One that cannot be read is an error, never a shorter list."""

import os
from collections.abc import Callable, Iterable
from dataclasses import replace

from boltwright.case.discovery import is_project as is_project
from boltwright.case.document import read_date, read_document, read_layout, read_pictures
from boltwright.case.folder import CaseFolder
from boltwright.case.read import read_case
from boltwright.case.sharing import read_together
from boltwright.case.signers import revocations_of
from boltwright.case.signoffs import ALLOWED_SIGNERS, read_signoffs, signoff_file
from boltwright.engine.calculation import calculate
from boltwright.errors import InputError, Problems
from boltwright.files.prose import checked_prose
from boltwright.files.yaml_nodes import Node, as_items, as_text, check_keys, read_texts
from boltwright.language.misread import is_on_reading
from boltwright.progress import tracked
from boltwright.project.coverage import load_files
from boltwright.project.exclusions import read_exclusions
from boltwright.project.listing import Listing, listed
from boltwright.project.model import Joint, Project, Revision
from boltwright.project.unreadable import project_error

KEYS = ("title", "document", "description", "revisions", "report", "joints", "left_out")
REVISION_KEYS = ("revision", "date", "author", "change")
JointFolders = Iterable[tuple[str, CaseFolder]]


def read_project(folder: CaseFolder, joints: Callable[[], JointFolders] | None = None) -> Project:
    """`joints` stands in for the search of the disk."""
    path, problems, document = folder.case_file, Problems(), folder.document()
    check_keys(document, KEYS, problems, required=["joints"])
    project = Project(path, path.stem, allows_outside=folder.confined_to is None)
    for key in (each for each in KEYS if each in document):
        with problems.at(document[key].location, key):
            project = _with_part(project, key, document[key], folder, problems)
    listing, errors = Listing(), dict[str, InputError]()
    if joints is None and "joints" in document:
        with problems.at(document["joints"].location, "joints"):
            listing = listed(document["joints"], folder, problems)
    found = joints() if joints else ((name, folder.for_case(each)) for name, each in listing.cases.items())
    project = _with_joints(project, found, errors)
    if "left_out" in document:
        with problems.at(document["left_out"].location, "left_out"):
            known = None if errors or problems else load_files(project)
            project = replace(project, exclusions=read_exclusions(document["left_out"], known, problems))
    with problems.at(document.location):
        if signoffs := folder.file_if_there(signoff_file(path).name):
            project = replace(project, signoffs=read_signoffs(signoffs))
        project = replace(
            project, allowed_signers=folder.file_if_there(ALLOWED_SIGNERS), revoked_keys=revocations_of(folder)
        )
    if problems or errors or listing.errors:
        raise project_error(path, listing.errors | errors | _uncomputable(project), problems)
    of_joints = (each for joint in project.joints for each in joint.case.remarks if is_on_reading(each))
    notes = tuple(dict.fromkeys([*folder.notes_on_reading(), *of_joints]))
    return _with_other_files(replace(project, named_files=tuple(folder.files), notes_on_reading=notes), listing)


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
    return project


def _revisions(node: Node, problems: Problems) -> tuple[Revision, ...]:
    revisions = []
    for entry in as_items(node):
        texts = read_texts(entry, REVISION_KEYS, problems, required=["revision", "change"])
        revision, date, author, change = (texts.get(key, "").strip() for key in REVISION_KEYS)
        with problems.at(entry.location, "date"):
            revisions.append(Revision(revision, change, date and read_date(date), author))
    return tuple(revisions)


def _with_joints(project: Project, folders: JointFolders, errors: dict[str, InputError]) -> Project:
    joints, folders = [], list(folders)
    with read_together([own.case_file for _, own in folders], project.allows_outside):
        for name, own in tracked("Reading", folders):
            try:
                joints.append(Joint(name, read_case(own)))
            except InputError as error:
                errors[name] = error
    return replace(project, joints=tuple(joints))


def _with_other_files(project: Project, listing: Listing) -> Project:
    read = set(map(os.path.realpath, project.files)) if listing.others else set()
    unread = tuple(name for name, path in listing.others.items() if os.path.realpath(path) not in read)
    return replace(project, other_files=unread, only_bases=tuple(listing.bases))


def _uncomputable(project: Project) -> dict[str, InputError]:
    """So that one run names every joint that stands in the way."""
    errors = {}
    for joint in project.joints:
        try:
            calculate(joint.case)
        except InputError as error:
            errors[joint.name] = error
    return errors
