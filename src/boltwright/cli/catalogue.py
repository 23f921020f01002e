"""The command that shows and searches the catalogue."""

import json
from typing import Annotated

import typer

from boltwright.cli import completion
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AsJson
from boltwright.cli.procedures import load_procedure
from boltwright.errors import InputError, Location, quoted, suggest


def catalogue(
    table: Annotated[
        str,
        typer.Argument(metavar="[TABLE]", help="A table, or a word to find in all.", autocompletion=completion.tables),
    ] = "",
    word: Annotated[list[str] | None, typer.Argument(metavar="[WORD]", help="Only the rows that hold it.")] = None,
    procedure: Annotated[
        str,
        typer.Option(metavar="NAME", help="With the tables of these rules.", autocompletion=completion.procedures),
    ] = "vdi2230",
    as_json: AsJson = False,
) -> None:
    """Show and search the tables of hardware and materials, with their sources.

    Example: boltwright catalogue materials 6082
    """
    from boltwright.formula.words import spelling_key
    from boltwright.report.outputs import catalogue as output

    loaded = load_procedure(procedure)
    tables, words = loaded.catalogue, word or []
    aliases = {rule.choices_from: rule.aliases for rule in loaded.rules.values() if rule.aliases}
    found = [each for name, each in tables.items() if spelling_key(name) == spelling_key(table)]
    is_named = bool(found)
    words = words if is_named or not table else [table, *words]
    found = found or list(tables.values())
    for each in words:
        matches = (output.searched(known, each, aliases.get(known.name, {})) for known in found)
        found = [match for match in matches if match.rows]
    hint = "" if is_named else suggest(table, tables)
    if not found and word and hint.startswith("Did"):
        raise InputError.at(Location("TABLE"), f"there is no table {quoted(table)}", hint)
    if as_json:
        say(json.dumps({"tables": list(map(output.as_data, found))}, indent=1) + "\n")
    elif not found:
        place = f"'{table}'" if is_named else "any table"
        hint = hint.replace("mean", "mean the table") if hint.startswith("Did") else ""
        say(f"No row of {place} holds {quoted(' '.join(words))}. {hint}".strip() + "\n")
    else:
        say("\n".join(map(output.as_text, found)) if table else output.overview(tables))
    if not found:
        raise typer.Exit(NOT_PASSED)
