"""The command that starts or updates a translation, and what the others say of one."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from boltwright.cli.console import say
from boltwright.cli.procedures import ProcedureName, load_procedure
from boltwright.errors import InputError, Invalid, Location, quoted

if TYPE_CHECKING:
    from boltwright.case.model import Case
    from boltwright.language.speaking import Language
    from boltwright.project.model import Project


@contextmanager
def translated_for(read: "Case | Project", asked: str | None, quiet: bool = False) -> Iterator["Language"]:
    """What is wrong with a translation is told before any file is written, and what it lacks afterwards."""
    from boltwright.case.document import with_options
    from boltwright.case.model import Case
    from boltwright.language.speaking import noting_untranslated
    from boltwright.report.translation import translation_for

    cases = [read] if isinstance(read, Case) else [joint.case for joint in read.joints]
    translation = translation_for(with_options(read.layout, language=asked).language, cases, read.named_files[0].path)
    with noting_untranslated() as untranslated:
        yield translation.language
    if translation.own and not quiet:
        say(f"Translated with {', '.join(str(each.path) for each in translation.own)}.\n")
    if (count := len(untranslated)) and not quiet:
        lack = "1 text has no translation and stays" if count == 1 else f"{count} texts have no translation and stay"
        say(
            f"{lack} in English, such as {quoted(min(untranslated))}. "
            f"To translate: boltwright rules translate PROCEDURE --language {translation.code}\n"
        )


def translate(
    procedure: ProcedureName,
    language: Annotated[str, typer.Option(metavar="CODE", help="Such as de, fr or pt_BR.")],
    templates: Annotated[Path | None, typer.Option(metavar="DIR", help="Your templates, for their texts.")] = None,
) -> None:
    """Write or update the .po files for a report in another language. What is translated in them is kept.

    The texts of your own rules go beside them. Built-in texts that lack a translation go to the folder
    'translations' here.

    Example: boltwright rules translate ./weld-rules --language de
    """
    from boltwright.case.document import language_code
    from boltwright.language.catalogues import known_code
    from boltwright.language.updating import update_catalogue
    from boltwright.report.messages import catalogues_for

    try:
        code = known_code(language_code(language))
        if code == "en":
            raise Invalid("rules and reports are written in English", "Name the language to translate into, like de.")
        if templates and not templates.is_dir():
            raise Invalid(f"there is no folder {quoted(str(templates))}")
    except Invalid as error:
        raise InputError.at(Location("option"), error.cause, error.remedy) from None
    catalogues = catalogues_for(load_procedure(procedure), code, templates)
    for path, (messages, known) in catalogues.items():
        count, missing = update_catalogue(path, code, messages, known)
        say(f"Wrote {path} (texts: {count}, still to translate: {missing})\n")
    start = "Fill in each empty msgstr, then run" if catalogues else f"{procedure} is translated already. Run"
    say(f"{start}: boltwright report CASE --language {code}\n")
