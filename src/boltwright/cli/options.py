"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.completion import words

CaseFile = Annotated[Path, typer.Argument(metavar="CASE", help="A case file.")]
CaseOrProject = Annotated[Path, typer.Argument(metavar="CASE", help="A case file, or a project file.")]
Units = Annotated[
    str | None,
    typer.Option(
        metavar="si|us", help="The units shown. JSON and CSV are in N and mm.", autocompletion=words("si", "us")
    ),
]
Paper = Annotated[
    str | None, typer.Option(metavar="a4|letter", help="The PDF's paper.", autocompletion=words("a4", "letter"))
]
Detail = Annotated[
    str | None,
    typer.Option(
        metavar="summary|standard|full",
        help="How much of each joint is shown.",
        autocompletion=words("summary", "standard", "full"),
    ),
]
ReportLanguage = Annotated[
    str | None,
    typer.Option(metavar="en|de", help="The language of HTML and PDF.", autocompletion=words("en", "de")),
]
Logo = Annotated[Path | None, typer.Option(metavar="FILE", help="A PNG, JPEG or SVG for page 1.")]
AllowOutside = Annotated[bool, typer.Option("--allow-outside", help="Let the case name files outside its folder.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
DocumentFolder = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="DIR", help="Write it as HTML, PDF and JSON.")
]
