"""The command that asks finite elements for a second opinion."""

from typing import Annotated

import typer

import boltwright
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, AsJson, CaseFile, Units
from boltwright.errors import InputError, Invalid, Location

LoadRadius = Annotated[
    str | None,
    typer.Option(metavar="LENGTH", help="Where the load enters the outer faces, from the bolt's axis, such as 12mm."),
]


def crosscheck(
    case: CaseFile,
    as_json: AsJson = False,
    load_radius: LoadRadius = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Test the verdict of a concentric joint with a finite-element model.

    Example: boltwright crosscheck joint.yaml --load-radius 12mm
    """
    from boltwright.case.document import with_options
    from boltwright.case.review_parts import read_length
    from boltwright.crosscheck.opinion import Opinion
    from boltwright.crosscheck.refusal import Refused
    from boltwright.report.outputs.crosscheck import crosscheck_json, crosscheck_text

    try:
        radius = None if load_radius is None else read_length(load_radius)
    except Invalid as error:
        raise InputError.at(Location("--load-radius"), error.cause, error.remedy) from None
    loaded = boltwright.load(case, allow_outside=allow_outside)
    layout = with_options(loaded.layout, None, units)
    try:
        opinion = Opinion.of(boltwright.evaluate(loaded), radius)
    except Refused as refusal:
        location = (loaded.crosscheck or loaded).location
        raise InputError.at(location, f"no cross-check: {refusal.reason}", refusal.remedy) from None
    say(crosscheck_json(opinion) if as_json else crosscheck_text(opinion, layout.units))
    if not (opinion.holds and opinion.verdict_with_fe == "pass"):
        raise typer.Exit(NOT_PASSED)
