"""Writes a .po file for a translator, keeping what is translated in it."""

import io
from collections.abc import Iterable, Mapping
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from boltwright.files.output import write_atomically
from boltwright.files.text import read_bytes
from boltwright.frozen import frozen
from boltwright.language.catalogues import MAX_BYTES, known_code, parsed


@frozen
class Message:
    english: str
    plural: str = ""
    file: str = ""


def update_catalogue(
    path: Path,
    code: str,
    messages: Iterable[Message],
    known: Mapping[str, tuple[str, ...]] | None = None,
    keeps_obsolete: bool = True,
) -> tuple[int, int]:
    """How many texts the file holds, and how many of them are still to translate. A translation whose English is
    gone stays as a comment. `known` fills the gaps."""
    catalogue = Catalog(locale=known_code(code), project="Boltwright", fuzzy=False, header_comment="")
    old = parsed(read_bytes(path, MAX_BYTES), path) if path.exists() else Catalog()
    kept = {_english(each.id): each for each in [*old.obsolete.values(), *old] if each.id}
    if len(old):
        catalogue.header_comment, catalogue.mime_headers = old.header_comment, old.mime_headers
    elif "1000000" in catalogue.plural_expr:  # a form of its own for whole millions is not worth a translator's time
        rule = "n > 1" if "n == 0" in catalogue.plural_expr else "n != 1"
        catalogue.mime_headers = [("Plural-Forms", f"nplurals=2; plural=({rule});")]
    catalogue.charset = "utf-8"
    for message in {each.english: each for each in messages}.values():
        before = kept.pop(message.english, None)
        written = before.string if before else None
        forms = ((written,) if isinstance(written, str) else tuple(written or ())) or ("",)
        forms = forms if any(forms) else (known or {}).get(message.english, forms)
        catalogue.add(
            (message.english, message.plural) if message.plural else message.english,
            (*forms, *[""] * catalogue.num_plurals)[: catalogue.num_plurals] if message.plural else forms[0],
            locations=[(message.file, 0)] if message.file else [],
            user_comments=before.user_comments if before else [],
        ).flags = {"fuzzy"} if before and before.fuzzy else set()
    for each in kept.values() if keeps_obsolete else ():
        if any(each.string or ()):
            catalogue.obsolete[_english(each.id)] = each
    output = io.BytesIO()
    write_po(output, catalogue, width=0, omit_header=True)
    write_atomically(path, _header(catalogue).encode() + output.getvalue().rstrip() + b"\n")
    missing = sum(not (all(each.string or ()) and each.string) for each in catalogue if each.id)
    return len(catalogue), missing


def messages_in(path: Path) -> list[Message]:
    found = []
    for each in parsed(read_bytes(path, MAX_BYTES), path) if path.exists() else ():
        if each.id:
            plural = "" if isinstance(each.id, str) else each.id[1]
            found.append(Message(_english(each.id), plural, "".join(file for file, _ in each.locations[:1])))
    return found


def _english(identity: str | tuple[str, ...] | list[str]) -> str:
    return " ".join((identity if isinstance(identity, str) else identity[0]).split())


def _header(catalogue: Catalog) -> str:
    """Without the dates and the placeholders for people that Babel would write."""
    comment = f"{catalogue.header_comment}\n" if catalogue.header_comment else ""
    fields = [
        f"Language: {catalogue.locale_identifier}",
        "MIME-Version: 1.0",
        "Content-Type: text/plain; charset=utf-8",
        "Content-Transfer-Encoding: 8bit",
        f"Plural-Forms: {catalogue.plural_forms}",
    ]
    return comment + 'msgid ""\nmsgstr ""\n' + "".join(f'"{each}\\n"\n' for each in fields) + "\n"
