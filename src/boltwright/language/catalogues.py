"""Reads gettext .po files, and refuses a translation that could not be filled in."""

import io
import re
from pathlib import Path
from string import Formatter
from typing import TYPE_CHECKING

from boltwright.errors import InputError, Invalid, Location, Problems, quoted
from boltwright.files.cache import cached
from boltwright.files.text import MEGABYTE, decode
from boltwright.frozen import frozen
from boltwright.language.speaking import Translations, key_of

if TYPE_CHECKING:
    from babel.messages.catalog import Catalog

MAX_BYTES = 5 * MEGABYTE
_STRING = r'"(?:[^"\\]|\\.)*"'
_LINE = re.compile(rf"(?:#.*|(?:(?:msgctxt|msgid|msgid_plural|msgstr(?:\[\d\])?)\s+)?{_STRING})?")


@frozen
class Catalogue:
    translations: Translations
    plural: str  # gettext's expression for the form that a number takes; empty where the file has no plurals


def known_code(code: str) -> str:
    """Such as `de` or `pt_BR`."""
    from babel import localedata

    if not (re.fullmatch(r"[a-z]{2,3}(_[A-Za-z]{2,4}){0,2}", code) and localedata.exists(code)):
        raise Invalid(f"{quoted(code)} is not the code of a language", "Write it like de, fr or pt_BR.")
    return code


def decimal_mark(code: str) -> str:
    def look_up() -> str:
        from babel.numbers import get_decimal_symbol

        return "," if get_decimal_symbol(known_code(code)) == "," else "."

    return cached(["decimal mark", code], look_up)


def read_catalogue(content: bytes, path: Path) -> Catalogue:
    return cached(["translations", content], lambda: _checked(parsed(content, path), path))


def parsed(content: bytes, path: Path) -> "Catalog":
    from babel.messages.pofile import PoFileError, read_po

    text, remedy = decode(content, str(path)), 'An entry is a line msgid "English" and a line msgstr "translation".'
    for number, line in enumerate(text.split("\n"), 1):
        if not _LINE.fullmatch(line.strip()):  # Babel would drop a character for each missing quote
            cause = f"{quoted(line.strip())} is not a line of a .po file"
            raise InputError.at(Location(str(path), number), cause, remedy + ' A quote within them is written \\".')
    try:
        return read_po(io.StringIO(text), abort_invalid=True)
    except PoFileError as error:
        raise InputError.at(Location(str(path), error.lineno + 1), "the entry cannot be read", remedy) from None
    except (ValueError, LookupError) as error:
        raise InputError.at(Location(str(path)), f"the file cannot be read: {error}", remedy) from None


def places(text: str) -> set[str]:
    """Each as it is written, such as {share:.1f}."""
    return {
        "{" + name + (f"!{conversion}" if conversion else "") + (f":{form}" if form else "") + "}"
        for _, name, form, conversion in Formatter().parse(text)
        if name is not None
    }


def _checked(catalogue: "Catalog", path: Path) -> Catalogue:
    problems, translations, has_plurals = Problems(), {}, False
    for message in catalogue:
        english = [message.id] if isinstance(message.id, str) else list(message.id)
        forms = (message.string,) if isinstance(message.string, str) else tuple(message.string or ())
        if message.id and forms and all(map(str.strip, forms)) and not message.fuzzy:
            with problems.at(Location(str(path), message.lineno)):
                _check_places(english, forms)
            translations[key_of(english[0])] = forms
            has_plurals |= len(english) > 1
    if has_plurals:
        with problems.at(Location(str(path), 1)):
            _check_plural(catalogue.plural_expr, catalogue.num_plurals)
    problems.raise_if_any()
    return Catalogue(translations, catalogue.plural_expr if has_plurals else "")


def _check_places(english: list[str], forms: tuple[str, ...]) -> None:
    try:
        each_needs = [places(each) for each in english]
    except ValueError:
        return  # a rule's text with a brace in it, which has no places
    allowed = set.union(*each_needs) | ({"{count}"} if len(english) > 1 else set())
    needed = set.intersection(*each_needs) - ({"{count}"} if len(english) > 1 else set())
    remedy = f"Keep {', '.join(sorted(needed))} as in the English text." if needed else "Leave out the braces."
    for form in forms:
        try:
            found = places(form)
        except ValueError:
            raise Invalid("a brace in the translation has no partner", remedy) from None
        if unknown := found - allowed:
            raise Invalid(f"the translation has the place {quoted(min(unknown))}, and the English has not", remedy)
        if missing := needed - found:
            raise Invalid(f"the translation lacks the place {min(missing)}", remedy)


def _check_plural(expression: str, forms: int) -> None:
    from gettext import c2py

    try:
        is_sound = set(map(c2py(expression), range(200))) <= set(range(forms))
    except (ValueError, ArithmeticError, SyntaxError):
        is_sound = False
    if not is_sound:
        raise Invalid("'Plural-Forms' cannot be read", "Write it like: nplurals=2; plural=(n != 1);")
