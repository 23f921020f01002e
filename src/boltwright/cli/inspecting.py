"""The command that shows what a file of loads holds."""

import json
from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.console import say
from boltwright.cli.progress_bar import progress_shown


def inspect(
    file: Annotated[Path, typer.Argument(help="A table, or a Nastran op2, f06, pch or h5, or a CalculiX dat.")],
    sheet: Annotated[str, typer.Option(metavar="NAME", help="The sheet of a workbook.")] = "",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """List what a table or a solver's file holds, and print a loads block to start from.

    Example: boltwright inspect model.op2
    """
    from boltwright.report.outputs.inspection import inspected

    with progress_shown():
        data, text = inspected(file, sheet)
    say(json.dumps(data, indent=1) + "\n" if as_json else text)
