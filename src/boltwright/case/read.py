"""Reads a case file."""

from dataclasses import replace

from boltwright.case.document import read_attestations, read_document, read_layout, read_pictures
from boltwright.case.folder import CaseFolder
from boltwright.case.inputs import InputReader
from boltwright.case.model import Case
from boltwright.case.review_parts import read_crosscheck, read_reported, read_waivers
from boltwright.case.signers import revocations_of, signers_of
from boltwright.case.signoffs import read_signoffs, signoff_file
from boltwright.case.thousands import thousands_remarks
from boltwright.errors import InputError, Location, Problems
from boltwright.files.prose import checked_prose
from boltwright.files.yaml_nodes import (
    Fields,
    Items,
    Node,
    as_fields,
    as_text,
    check_keys,
    read_yaml,
    text_at,
)
from boltwright.rows.every import with_every_choice
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.tables import Row, read_table

_KEYS = (
    "base",
    "title",
    "procedure",
    "document",
    "description",
    "define",
    "inputs",
    "loads",
    "pattern",
    "catalogue",
    "attestations",
    "reported",
    "waivers",
    "crosscheck",
    "report",
)


def read_case(folder: CaseFolder, document: Fields | None = None) -> Case:
    document = folder.document() if document is None else document
    if "base" not in document:
        return _read(folder, document)
    from boltwright.case.base import with_hints

    document, remarks = with_inherited(folder, document)
    try:
        case = _read(folder, document)
    except InputError as error:
        raise with_hints(error, folder) from None
    bases = {file: folder.base_name(Location(file)) for file in folder.bases}
    return replace(case, bases=bases, remarks=(*remarks, *case.remarks))


def with_inherited(folder: CaseFolder, document: Fields) -> tuple[Fields, list[str]]:
    """The case laid over its bases, and what the user should know of that."""
    if "base" not in document:
        return document, []
    from boltwright.case.base import Inheritance

    inheritance = Inheritance(folder, _KEYS)
    return inheritance.resolved(document), inheritance.remarks


def _read(folder: CaseFolder, document: Fields) -> Case:
    path, problems = folder.case_file, Problems()
    check_keys(document, _KEYS, problems, required=["procedure"])
    procedure = None
    if "procedure" in document:
        with problems.at(document["procedure"].location, "procedure"):
            named = as_text(document["procedure"])
            procedure = folder.procedure(text_at(named.strip(), named.location))
    if procedure is None:
        problems.raise_if_any()
    assert procedure is not None
    inherited_rows: list[tuple[Row, str]] = []
    if "catalogue" in document:
        procedure, inherited_rows = _with_own_rows(procedure, document["catalogue"], folder, problems)
    numbers = _case_on_base if folder.bases else case_of
    case = replace(numbers(document, procedure, problems, folder), location=document.location, title=path.stem)
    case = replace(case, inherited_rows=tuple(inherited_rows))
    for key in (each for each in _KEYS if each in document):
        with problems.at(document[key].location, key):
            case = _with_part(case, key, document, folder, problems)
    if "pattern" in document and "loads" not in document:
        problems.add(document["pattern"].location, "a pattern needs loads", "Add 'loads', with columns such as F_z.")
    for name in (
        each for each in case.rules if each not in procedure.rules and each not in case.given and not problems
    ):
        problems.add(case.rules[name].location, f"{name}: it has a unit, but no value and no column in the loads")
    with problems.at(case.location):
        if signoffs := folder.file_if_there(signoff_file(path).name):
            case = replace(case, signoffs=read_signoffs(signoffs))
        case = replace(case, allowed_signers=signers_of(folder), revoked_keys=revocations_of(folder))
    case = case if problems else with_every_choice(case, problems)
    problems.raise_if_any()
    case = replace(case, remarks=(*case.remarks, *folder.notes_on_reading(procedure)))
    return replace(case, named_files=tuple(folder.files), allows_outside=folder.confined_to is None)


def case_of(document: Fields, procedure: Procedure, problems: Problems, folder: CaseFolder | None = None) -> Case:
    """Only the numbers of a case: `define` and `inputs`."""
    parts = {"define": Fields(), "inputs": Fields()}
    for key in parts:
        if document.get(key, "") != "":
            with problems.at(document[key].location, key):
                parts[key] = as_fields(document[key])
    reader = InputReader(procedure, parts["define"], problems, folder)
    reader.read(parts["inputs"])
    rules = {**reader.own.rules, **procedure.rules}
    remarks = (*dict.fromkeys(reader.remarks), *reader.own.remarks(), *thousands_remarks(document))
    return Case(document.location, procedure, rules, reader.given, remarks=remarks)


def _case_on_base(document: Fields, procedure: Procedure, problems: Problems, folder: CaseFolder) -> Case:
    from boltwright.case.foreign_inputs import foreign_inputs, foreign_remarks, without

    foreign = foreign_inputs(document, procedure, folder)
    case = case_of(without(document, foreign) if foreign else document, procedure, problems, folder)
    return replace(case, foreign_inputs=tuple(foreign), remarks=(*foreign_remarks(foreign, procedure), *case.remarks))


def _with_part(case: Case, key: str, document: Fields, folder: CaseFolder, problems: Problems) -> Case:
    node = document[key]
    match key:
        case "loads":
            from boltwright.rows.loads import with_loads

            return with_loads(case, node, "pattern" in document, folder, problems)
        case "pattern":
            from boltwright.rows.pattern.read import with_pattern

            return with_pattern(case, node, folder, problems)
        case "title":
            return replace(case, title=as_text(node).strip())
        case "document":
            return replace(case, document=read_document(node, problems))
        case "description":
            return replace(
                case, description=checked_prose(as_text(node)), pictures=read_pictures(as_text(node), folder, problems)
            )
        case "attestations":
            return replace(case, attestations=read_attestations(node, case.procedure.checks, folder, problems))
        case "reported":
            return replace(case, reported=read_reported(node, case, problems))
        case "waivers":
            return replace(case, waivers=read_waivers(node, case, problems))
        case "crosscheck":
            return replace(case, crosscheck=read_crosscheck(node, problems))
        case "report":
            return replace(case, layout=read_layout(node, folder, problems))
    return case


def _with_own_rows(
    procedure: Procedure, node: Node, folder: CaseFolder, problems: Problems
) -> tuple[Procedure, list[tuple[Row, str]]]:
    """Also the rows that a base brings, each with its name."""
    tables, inherited = dict(procedure.tables), []
    for entry in node if isinstance(node, Items) else [node]:
        with problems.at(entry.location, "catalogue"):
            rows = entry if isinstance(entry, Fields) else read_yaml(folder.file(as_text(entry)))
            table = read_table(rows, tables, problems)
            if entry.location.file in folder.bases:
                known = set(map(id, tables[table.name].rows if table.name in tables else ()))
                added = (row for row in table.rows if row.is_own and id(row) not in known)
                inherited += [(row, folder.base_name(entry.location)) for row in added]
            tables[table.name] = table
    return replace(procedure, tables=tables), inherited
