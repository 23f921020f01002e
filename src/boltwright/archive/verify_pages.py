"""Compares a report's pages as closely as this installation can, and says how closely that was."""

import re
from collections.abc import Callable

from boltwright.archive.made_with import PROGRAM, made_with, program_digest
from boltwright.archive.pages import differing_pages, differing_text, font_names, fonts_of
from boltwright.archive.printed import Printed
from boltwright.archive.statement import Statement
from boltwright.archive.unpack import Envelope
from boltwright.errors import InputError
from boltwright.rulebook.editions import FIRST, todays_name
from boltwright.version import __version__

_MOST_LISTED = 6
_VERSION = re.compile(r"(\d{1,6})\.(\d{1,6})\.(\d{1,6})[\w.+]*")


def page_statements(
    pdf: bytes, folder: Envelope, printed: Printed, remake: Callable[[], bytes], is_after_first: bool
) -> list[Statement]:
    """`is_after_first` says that the report holds something that the first release could not write."""
    if not _is_by_this_program(folder, is_after_first):
        build = "another build of " * (folder.version == __version__ and bool(folder.made_with))
        return against_record(printed, f"{build}Boltwright {folder.version} made them, and this program differs")
    try:
        here = made_with() | {"Boltwright": __version__}
        remade = remake()
    except InputError as error:
        return against_record(printed, error.problems[0].cause)
    pages = differing_pages(remade, pdf)
    if not pages:
        return [Statement("pages", "ok", "Every page has the text and the look that the attachments give.")]
    there = folder.made_with | {"Boltwright": folder.version}
    causes = [
        f"{name} was {there.get(name, 'not recorded')} and is {each}"
        for name, each in here.items()
        if there.get(name) != each
    ]
    if fonts := _other_fonts(remade, pdf, folder.fonts, set(pages.values()) == {"looks different"}):
        causes.append(f"the fonts differ ({', '.join(sorted(fonts))})")
    if not causes:
        listed = _listed([f"{printed.page_name(number)} {how}" for number, how in pages.items()])
        return [Statement("pages", "problem", f"The pages differ from what the attachments give: {listed}.")]
    versions = [each for each in (folder.version, __version__) if _VERSION.fullmatch(each)]
    if words := differing_text(remade, pdf, versions):
        text = f"The pages' words and numbers differ from what the attachments give: {_listed(words)}."
        return [Statement("pages", "problem", text)]
    if differences := printed.compare()[0]:
        return [_altered(differences)]
    return [
        Statement("pages", "ok", "The pages have the words and numbers that the attachments give."),
        Statement("pages", "note", f"Their look and order cannot be compared here: {_listed(causes)}."),
    ]


def _other_fonts(remade: bytes, pdf: bytes, recorded: set[str], has_same_text: bool) -> set[str]:
    """A font that was added to the file is no excuse: the manifest names those that set the pages."""
    if recorded:
        return recorded ^ fonts_of(remade)
    ours, theirs = font_names(remade), font_names(pdf)
    return ours ^ theirs if ours - theirs or has_same_text else set()


def _is_by_this_program(folder: Envelope, is_after_first: bool) -> bool:
    """Only the first release names no program. That claim is not believed of a report with today's rules."""
    if PROGRAM in folder.made_with:
        return folder.made_with[PROGRAM] == program_digest()
    if todays_name() not in folder.editions or _order(folder.version) > _order(__version__):
        return False
    return (folder.version == FIRST and is_after_first) or folder.version not in folder.editions


def _order(version: str) -> list[int]:
    return [int(each) for each in found.groups()] if (found := _VERSION.fullmatch(version)) else []


def against_record(printed: Printed, cause: str) -> list[Statement]:
    differences, compared, left_out = printed.compare()
    own = f" Nor, because of its own templates: {', '.join(left_out)}." if left_out else ""
    limit = f"They cannot be made again here: {cause}. Not compared: their look and all their other text.{own}"
    statements = [Statement("pages", "ok", f"Compared with the record: {', '.join(compared)}.")] if compared else []
    return [*([_altered(differences)] if differences else statements), Statement("pages", "note", limit)]


def _altered(differences: list[str]) -> Statement:
    return Statement("pages", "problem", f"The pages differ from the record: {_listed(differences)}.")


def _listed(entries: list[str]) -> str:
    more = len(entries) - _MOST_LISTED
    return "; ".join(entries[:_MOST_LISTED]) + (f"; and {more} more" if more > 0 else "")
