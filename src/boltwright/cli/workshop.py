"""The command that writes a torque table."""

from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.console import say
from boltwright.cli.options import Logo, Paper, Units
from boltwright.errors import Location, Problems, quoted
from boltwright.files.output import write_atomically
from boltwright.files.text import plain


def _listed(text: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(plain, text.split(";" if ";" in text else ",")))))


def torque_table(
    friction: Annotated[str, typer.Option(metavar="MU", help="The least friction, in the thread and under the head.")],
    grade: Annotated[str | None, typer.Option(metavar="CLASS", help="Such as 8.8 or A4-70.")] = None,
    proof_stress: Annotated[str | None, typer.Option(metavar="STRESS", help="In place of a class: '640 MPa'.")] = None,
    head_friction: Annotated[str | None, typer.Option(metavar="MU", help="Under the head, if it differs.")] = None,
    sizes: Annotated[str, typer.Option(help="A fine thread is M12x1.25.")] = "M3,M4,M5,M6,M8,M10,M12",
    utilisations: Annotated[str, typer.Option(help="In percent of the proof stress.")] = "100,90,75,50,30",
    head: Annotated[str, typer.Option(metavar="hexagon_B|hexagon_A|socket")] = "hexagon_B",
    torsion: Annotated[str, typer.Option(metavar="plastic|elastic", help="As in VDI 2230, or in ECSS.")] = "plastic",
    vented: Annotated[bool, typer.Option("--vented", help="Add a table for vented bolts.")] = False,
    bore: Annotated[list[str] | None, typer.Option(metavar="SIZE=BORE", help="Such as M8=2.5mm; repeatable.")] = None,
    bore_model: Annotated[str, typer.Option(metavar="exact|area_only")] = "exact",
    materials: Annotated[
        str, typer.Option(help="Of the tapped part.")
    ] = "S235JRG1,42CrMo4,X5CrNi18-10,GJL-250,AlMgSi1 F28",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="PATH", help="A .pdf or .csv file, or a folder for both.")
    ] = None,
    paper: Paper = None,
    units: Units = None,
    logo: Logo = None,
) -> None:
    """Tabulate tightening torques by size and utilisation, for the workshop.

    Example: boltwright torque-table --grade 8.8 --friction 0.12 --vented -o reports
    """
    from boltwright.case.document import with_options
    from boltwright.case.model import Layout
    from boltwright.workshop import output as written
    from boltwright.workshop import table as computed

    layout, problems = with_options(Layout(), paper, units, logo), Problems()
    bores = {size.strip(): width for size, _, width in (each.partition("=") for each in bore or ())}
    if (grade is None) == (proof_stress is None):
        problems.add(Location("--grade"), "give exactly one of --grade and --proof-stress")
    for option, text, most in (("--sizes", sizes, 20), ("--utilisations", utilisations, 7)):
        if not 0 < len(_listed(text)) <= most:
            problems.add(Location(option), f"give 1 to {most}, with commas between them")
    for size in bores.keys() - _listed(sizes):
        problems.add(Location("--bore"), f"{quoted(size)} is not one of the sizes")
    if any(float(each) <= 1 for each in _listed(utilisations) if each.replace(".", "", 1).isdecimal()):
        problems.add(Location("--utilisations"), "they are in percent", "Write 90, not 0.9.")
    problems.raise_if_any()
    inputs = {
        "mu_Gmin": (friction, "--friction"),
        "mu_Kmin": (head_friction, "--head-friction") if head_friction else (friction, "--friction"),
        "bearing": (head, "--head"),
        "torsion": (torsion, "--torsion"),
        "bore_model": (bore_model, "--bore-model"),
    }
    inputs |= {"R_p02min": (proof_stress or "", "--proof-stress")} if grade is None else {"grade": (grade, "--grade")}
    shares = [f"{each.rstrip('%')} %" for each in _listed(utilisations)]
    table = computed.torque_table(
        inputs, _listed(sizes), shares, _listed(materials), bores if vented or bores else None
    )
    if output is None:
        say(written.as_text(table, layout.units))
        return
    from boltwright.report.printing.render import rendered

    named = output.suffix.lower() in (".csv", ".pdf")
    for path in [output] if named else [output / "torque-table.csv", output / "torque-table.pdf"]:
        is_csv = path.suffix.lower() == ".csv"
        write_atomically(path, written.as_csv(table) if is_csv else rendered(written.as_document(table, layout), "pdf"))
        say(f"Wrote {path}\n")
