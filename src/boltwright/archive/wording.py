"""A translated report carries the words it was written with, so that a release with other words can read its pages."""

import json
import re
from collections.abc import Iterable

from boltwright.errors import Invalid
from boltwright.language.catalogues import places
from boltwright.language.speaking import Language, Translations
from boltwright.rulebook.sources import Source

WORDING = "boltwright-wording.json"
Wording = tuple[Translations, Translations]  # of the program and of the rules
_LONGEST = 200  # characters; what is longer is a note, which is never compared with the record
_WORD, _NUMBER = re.compile(r"\w+"), re.compile(r"\d+")


def packed_wording(language: Language, rules: Iterable[Source]) -> bytes:
    contents = {each.content for each in rules}
    words = {word for each in contents for word in _WORD.findall(each.decode(errors="replace"))}
    of_rules = {key: each for key, each in language.of_rules.items() if words.issuperset(_WORD.findall(key))}
    parts = [
        {key: each for key, each in part.items() if len(key) <= _LONGEST} for part in (language.of_program, of_rules)
    ]
    return json.dumps(parts, ensure_ascii=False, sort_keys=True).encode()


def read_wording(content: bytes) -> Wording:
    of_program, of_rules = ({key: _forms(each) for key, each in part.items()} for part in json.loads(content))
    return of_program, of_rules


def _forms(entry: object) -> tuple[str, ...]:
    if not (isinstance(entry, list) and entry and all(isinstance(each, str) for each in entry)):
        raise Invalid("a translation is not text")
    return tuple(entry)


def as_worded(today: Language, wording: Wording) -> Language:
    of_program, of_rules = (
        {**own, **{key: forms for key, forms in recorded.items() if _only_rewords(key, forms, own.get(key, ()))}}
        for own, recorded in zip((today.of_program, today.of_rules), wording, strict=True)
    )
    return Language(today.code, today.decimal_mark, of_program, of_rules, today.plural, today.is_built_in)


def _only_rewords(english: str, forms: tuple[str, ...], todays: tuple[str, ...]) -> bool:
    """Words from the file may neither bring a number of their own nor take the place of one."""
    numbers = set(_NUMBER.findall(" ".join([english, *todays])))
    try:
        return all(
            numbers.issuperset(_NUMBER.findall(each)) and places(each) ^ places(english) <= {"{count}"}
            for each in forms
        )
    except ValueError:
        return False
