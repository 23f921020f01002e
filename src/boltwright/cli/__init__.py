"""The command line."""

import atexit
import copy
import gc
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from boltwright.cli import (
    cases,
    catalogue,
    checking,
    comparing,
    crosschecking,
    findings,
    importing,
    inspecting,
    procedures,
    reviewing,
    sealing,
    serving,
    signing,
    sizing,
    translating,
    verifying,
    workshop,
)
from boltwright.cli.console import BAD_INPUT, complain, say
from boltwright.errors import InputError
from boltwright.version import __version__

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
_COMMANDS: tuple[Callable[..., None], ...] = (
    *(procedures.new, checking.check, cases.report, cases.explain, sizing.size, serving.serve),
    *(comparing.diff, reviewing.audit, crosschecking.crosscheck, signing.sign, verifying.verify, sealing.seal),
    *(inspecting.inspect, catalogue.catalogue, workshop.torque_table, procedures.schema),
)
for command in _COMMANDS:
    app.command(command.__name__.replace("_", "-"))(command)
app.add_typer(findings.finding, name="finding")
procedures.rules.command()(translating.translate)
app.add_typer(procedures.rules, name="rules")
app.add_typer(importing.importers, name="import")


def _print_version(wanted: bool) -> None:
    if wanted:
        say(f"boltwright {__version__}\n")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Design-review reports for bolted joints.

    Example: boltwright new vdi2230 joint.yaml && boltwright report joint.yaml
    """


def main() -> None:
    # A run makes many objects that last, so looking for garbage as often as usual costs a fifth of its time.
    gc.set_threshold(600_000)
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # starting its threads takes longer than our matrices do
    # Typer prepares every command that it has, so it gets only the one that is called.
    called = [each for each in app.registered_commands if sys.argv[1:2] == [each.name]]
    narrowed = copy.copy(app)
    narrowed.registered_commands, narrowed.registered_groups = called, []
    try:
        (narrowed if called else app)(prog_name="boltwright")
    except InputError as error:
        complain(error)
        sys.exit(BAD_INPUT)
