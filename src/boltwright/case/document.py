"""The parts of a case that are not numbers: title block, description, attestations, layout."""

import datetime
import re
from collections.abc import Mapping
from os import PathLike
from pathlib import Path

from boltwright.case.folder import CaseFolder, read_picture
from boltwright.case.model import Attestation, Layout, Picture
from boltwright.errors import InputError, Invalid, Location, Problems, quoted, suggest
from boltwright.files.prose import picture_names
from boltwright.files.text import plain
from boltwright.files.yaml_nodes import Node, Text, as_items, one_of, read_texts, text_at
from boltwright.rulebook.model import Check

PAPERS = ("a4", "letter")
UNIT_SYSTEMS = ("si", "us")
DETAILS = ("summary", "standard", "full")
DOCUMENT_KEYS = ("number", "revision", "date", "project", "author", "company", "approver")


def read_date(text: str) -> str:
    for form in ("%Y-%m-%d", "%d.%m.%Y"):
        try:
            return datetime.datetime.strptime(plain(text), form).date().isoformat()
        except ValueError:
            continue
    raise Invalid(f"{quoted(text)} is not a date", "Write it like 2026-12-20 or 20.12.2026.")


def read_document(node: Node, problems: Problems) -> dict[str, str]:
    texts = read_texts(node, DOCUMENT_KEYS, problems)
    document = {str(key): text.strip() for key, text in texts.items()}
    if "date" in texts:
        with problems.at(texts["date"].location, "date"):
            document["date"] = read_date(texts["date"])
    return document


def language_code(text: str) -> str:
    """Whether there is such a translation shows when a report is written."""
    found = re.fullmatch(r"([A-Za-z]{2,3})(?:[-_]([A-Za-z]{2}))?", text.strip())
    if not found:
        raise Invalid(f"{quoted(text)} is not the code of a language", "Write en for English, or de for German.")
    return found[1].lower() + (f"_{found[2].upper()}" if found[2] else "")


def read_layout(node: Node, folder: CaseFolder, problems: Problems) -> Layout:
    texts = read_texts(node, ("paper", "units", "logo", "templates", "detail", "language", "pdfa"), problems)
    return Layout(
        paper=one_of(texts.get("paper", "a4"), PAPERS),
        units=one_of(texts.get("units", "si"), UNIT_SYSTEMS),
        logo=folder.picture(texts["logo"]) if "logo" in texts else None,
        templates=folder.directory(texts["templates"]) if "templates" in texts else None,
        detail=one_of(texts.get("detail", "standard"), DETAILS),
        language=language_code(texts.get("language", "en")),
        pdfa=one_of(texts.get("pdfa", "false"), ("true", "false", "yes", "no")) in ("true", "yes"),
    )


def with_options(
    layout: Layout,
    paper: str | None = None,
    units: str | None = None,
    logo: str | PathLike[str] | None = None,
    templates: str | PathLike[str] | None = None,
    detail: str | None = None,
    language: str | None = None,
    pdfa: bool | None = None,
) -> Layout:
    """What the caller asks for takes precedence over the case."""
    try:
        if templates is not None and not Path(templates).is_dir():
            raise Invalid(f"there is no folder {quoted(str(templates))}")
        return Layout(
            paper=one_of(paper or layout.paper, PAPERS),
            units=one_of(units or layout.units, UNIT_SYSTEMS),
            logo=layout.logo if logo is None else read_picture(Path(logo)),
            templates=layout.templates if templates is None else Path(templates),
            detail=one_of(detail or layout.detail, DETAILS),
            language=language_code(language or layout.language),
            pdfa=layout.pdfa if pdfa is None else pdfa,
        )
    except Invalid as error:
        raise InputError.at(Location("option"), error.cause, error.remedy) from None


def read_pictures(description: Text, folder: CaseFolder, problems: Problems) -> dict[str, Picture]:
    """The pictures that the Markdown shows, by the name that it gives them."""
    if "![" not in description:
        return {}
    pictures = {}
    for name in picture_names(description):
        with problems.at(description.location, "description"):
            pictures[name] = folder.picture(text_at(name, description.location))
    return pictures


def read_attestations(
    node: Node, checks: Mapping[str, Check], folder: CaseFolder, problems: Problems
) -> dict[str, Attestation]:
    attestations: dict[str, Attestation] = {}
    required = ("check", "by", "date", "finding")
    attestable = [check.id for check in checks.values() if check.require is None]
    for entry in as_items(node):
        texts = read_texts(entry, (*required, "note", "picture"), problems, required)
        if not all(key in texts for key in required):
            continue
        with problems.at(entry.location, "attestations"):
            check = texts["check"].strip()
            if check not in attestable:
                raise Invalid(f"{quoted(check)} is not a check that a person attests", suggest(check, attestable))
            if check in attestations:
                raise Invalid(f"{quoted(check)} is attested twice", "Keep only one.")
            attestations[check] = Attestation(
                by=texts["by"].strip(),
                date=read_date(texts["date"]),
                holds=one_of(texts["finding"], ("pass", "fail")) == "pass",
                note=texts.get("note", "").strip(),
                picture=folder.picture(texts["picture"]) if "picture" in texts else None,
            )
    return attestations
