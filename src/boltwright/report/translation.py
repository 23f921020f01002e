"""Finds the .po files for a report: the built-in ones, and the user's own, which take precedence."""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from functools import cache, lru_cache
from pathlib import Path

from boltwright.case.model import Case
from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.files.text import read_bytes
from boltwright.frozen import frozen
from boltwright.language.catalogues import MAX_BYTES, decimal_mark, known_code, read_catalogue
from boltwright.language.speaking import ENGLISH, Language, speaking
from boltwright.resources import RULES, TRANSLATIONS
from boltwright.rulebook.model import Procedure

OWN_FOLDER = "translations"


@frozen
class TranslationFile:
    path: Path
    content: bytes
    is_of_rules: bool  # it lies beside a procedure


@frozen
class Translation:
    code: str = "en"
    own: tuple[TranslationFile, ...] = ()

    @property
    def language(self) -> Language:
        return ENGLISH if self.code == "en" else _language(self)

    def spoken(self) -> AbstractContextManager[None]:
        return speaking(self.language)


def built_in_languages() -> list[str]:
    return ["en", *sorted(path.stem for path in TRANSLATIONS.glob("*.po"))]


def translation_for(code: str, cases: Iterable[Case], file: Path) -> Translation:
    """`file` is the case or the project."""
    if code == "en":
        return Translation()
    try:
        if code not in built_in_languages():
            known_code(code)
    except Invalid as error:
        raise InputError.at(Location("language"), error.cause, error.remedy) from None
    places = [folder / OWN_FOLDER / f"{code}.po" for folder in (file.parent, Path())]
    own = [_read(path, False) for path in places if _is_own(path)][:1]
    if not own and code not in built_in_languages():
        cause = f"there is no translation into {quoted(code)}, neither built in nor as {places[0]}"
        remedy = (
            f"Use {' or '.join(built_in_languages())}, or start one: "
            f"boltwright rules translate PROCEDURE --language {code}"
        )
        raise InputError.at(Location("language"), cause, remedy)
    folders = dict.fromkeys(folder for case in cases for folder in rule_folders(case.procedure))
    own += [_read(path, True) for folder in folders if _is_own(path := folder / f"{code}.po")]
    return Translation(code, tuple(own))


def rule_folders(procedure: Procedure) -> Iterator[Path]:
    """Each may hold a .po file. What is extended comes first."""
    for source in procedure.sources:
        is_below = source.role == "table" and source.path.parent.parent != RULES
        yield source.path.parents[is_below] if len(source.path.parents) > is_below else source.path.parent


def _is_own(path: Path) -> bool:
    is_built_in = any(path.resolve().is_relative_to(each.resolve()) for each in (RULES, TRANSLATIONS))
    if is_built_in or not path.is_file():
        return False
    if not path.resolve().is_relative_to(path.parent.parent.resolve()):  # it would be attached to the PDF
        raise InputError.at(Location(str(path)), "it is a link to a file outside its folder", "Copy the file there.")
    return True


def _read(path: Path, is_of_rules: bool) -> TranslationFile:
    return TranslationFile(path, read_bytes(path, MAX_BYTES), is_of_rules)


@cache
def _built_in(code: str) -> list[TranslationFile]:
    paths = [*TRANSLATIONS.glob(f"{code}.po"), *sorted(RULES.glob(f"*/{code}.po"))]
    return [_read(path, path.parent != TRANSLATIONS) for path in paths]


@lru_cache(maxsize=8)
def _language(translation: Translation) -> Language:
    of_program: dict[str, tuple[str, ...]] = {}
    of_rules: dict[str, tuple[str, ...]] = {}
    mark, plural = decimal_mark(translation.code), "n != 1"
    for file in [*_built_in(translation.code), *translation.own]:
        catalogue = read_catalogue(file.content, file.path)
        if file.is_of_rules or file in translation.own:
            of_rules |= catalogue.translations
        if not file.is_of_rules:
            of_program |= catalogue.translations
            plural = catalogue.plural or plural
    return Language(translation.code, mark, of_program, of_rules, plural, bool(_built_in(translation.code)))
