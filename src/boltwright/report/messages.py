"""Collects what the program and its templates can say in a report, for a translator."""

import ast
from collections.abc import Iterator
from pathlib import Path

import jinja2
from jinja2 import nodes

from boltwright.errors import InputError, Location
from boltwright.files.text import MEGABYTE, decode, read_bytes
from boltwright.language.speaking import Translations, has_words, key_of
from boltwright.language.updating import Message, messages_in
from boltwright.report.printing.template_language import Translating
from boltwright.report.translation import OWN_FOLDER, Translation, built_in_languages, rule_folders
from boltwright.resources import RULES, TEMPLATES, TRANSLATIONS
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.texts import texts_in, texts_in_folder

_SOURCE = Path(__file__).parents[1]
# How many of its first arguments are English text.
_SAYING = {"_": 1, "phrase": 1, "translated_block": 1, "counted": 2, "ngettext": 2, "counted_block": 2}


def built_in_catalogues(code: str) -> dict[Path, list[Message]]:
    folders = sorted(each for each in RULES.iterdir() if each.is_dir())
    of_rules = {folder / f"{code}.po": rule_messages(folder) for folder in folders}
    return {TRANSLATIONS / f"{code}.po": program_messages(), **of_rules}


def catalogues_for(
    procedure: Procedure, code: str, templates: Path | None
) -> dict[Path, tuple[list[Message], Translations]]:
    """The files that a user fills in, each with its texts and with the translations that come with the program."""
    shipped, folders = Translation(code).language, dict.fromkeys(rule_folders(procedure))
    known = {**shipped.of_program, **shipped.of_rules}
    own = [folder for folder in folders if not folder.is_relative_to(RULES)]
    catalogues = {folder / f"{code}.po": rule_messages(folder) for folder in own}
    if own and procedure.title == procedure.name:  # without a title, the report prints the name of the folder
        catalogues[own[-1] / f"{code}.po"].append(Message(procedure.name))
    shared = template_messages(templates) if templates else []
    if code not in built_in_languages():
        used = texts_in(source.path for source in procedure.sources if source.path.is_relative_to(RULES))
        shared += program_messages() + _of_rules(used)
    path = Path(OWN_FOLDER, f"{code}.po")
    if shared := [each for each in shared if each.english not in shipped.of_program]:
        catalogues[path] = _once(shared + messages_in(path))  # it may serve other procedures too
    return {path: (messages, known) for path, messages in catalogues.items()}


def program_messages() -> list[Message]:
    found = template_messages(TEMPLATES)
    for path in sorted(_SOURCE.rglob("*.py")):
        if "boltwright.language" in (source := path.read_text("utf-8")):
            found += _in_python(source, path.relative_to(_SOURCE).as_posix())
    return _once(found)


def template_messages(folder: Path) -> list[Message]:
    paths = sorted(path for path in folder.rglob("*") if path.suffix in (".html", ".css"))
    return _once([message for path in paths for message in _in_template(path)])


def rule_messages(folder: Path) -> list[Message]:
    return _of_rules(texts_in_folder(folder))


def _of_rules(texts: dict[str, Path]) -> list[Message]:
    return [Message(text, file=path.name) for text, path in texts.items()]


def _once(messages: list[Message]) -> list[Message]:
    """Where a text is said both with a plural and without, the entry with the plural serves both."""
    kept: dict[str, Message] = {}
    for each in messages:
        if has_words(each.english) and (each.english not in kept or (each.plural and not kept[each.english].plural)):
            kept[each.english] = each
    return list(kept.values())


def _in_python(source: str, file: str) -> Iterator[Message]:
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda each: (each.lineno, each.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id in _SAYING:
            arguments = call.args[: _SAYING[call.func.id]]
            yield from _message([each.value if isinstance(each, ast.Constant) else None for each in arguments], file)


def _in_template(path: Path) -> Iterator[Message]:
    environment = jinja2.Environment(extensions=[Translating], autoescape=True, trim_blocks=True, lstrip_blocks=True)
    try:
        tree = environment.parse(decode(read_bytes(path, MEGABYTE), str(path)))
    except jinja2.TemplateSyntaxError as error:
        raise InputError.at(Location(str(path), error.lineno), f"the template cannot be read: {error}") from None
    for call in tree.find_all(nodes.Call):
        if isinstance(call.node, nodes.Name) and call.node.name in _SAYING:
            arguments = call.args[: _SAYING[call.node.name]]
            yield from _message(
                [each.value if isinstance(each, nodes.Const) else None for each in arguments], path.name
            )


def _message(arguments: list[object], file: str) -> Iterator[Message]:
    texts = [key_of(each) for each in arguments if isinstance(each, str)]
    if texts and len(texts) == len(arguments):
        yield Message(texts[0], "".join(texts[1:]), file)
