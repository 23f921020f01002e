"""The command that starts or updates a translation."""

from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.console import say
from boltwright.cli.procedures import ProcedureName, load_procedure
from boltwright.errors import InputError, Invalid, Location, quoted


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
