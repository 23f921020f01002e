"""The commands that take a procedure."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated
from urllib.parse import quote

import typer

from boltwright.cli import completion
from boltwright.cli.console import say
from boltwright.errors import InputError, Invalid, Location, Problems, quoted, suggest
from boltwright.files.output import refuse_existing, write_atomically

if TYPE_CHECKING:
    from boltwright.rulebook.model import Procedure

rules = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    help="List, show and check procedures.\n\nExample: boltwright rules show vdi2230 R7",
)
ProcedureName = Annotated[
    str,
    typer.Argument(
        metavar="PROCEDURE", help="A built-in name, or a folder of rules.", autocompletion=completion.procedures
    ),
]


def load_procedure(name: str) -> "Procedure":
    from boltwright.rulebook.load import load_folder
    from boltwright.rulebook.sources import find_procedure

    try:
        return load_folder(find_procedure(name, Path()))
    except Invalid as error:
        raise InputError.at(Location("PROCEDURE"), error.cause, error.remedy) from None


def _built_in() -> tuple[str, ...]:
    from boltwright.rulebook.sources import built_in_names

    return built_in_names()


def new(procedure: ProcedureName, file: Annotated[Path, typer.Argument(help="The file to create.")]) -> None:
    """Create a commented case file that runs, and beside it the schema for editors.

    With 'project' for the procedure: a project of two joints that share a base and a load table.

    Example: boltwright new vdi2230 joint.yaml
    """
    from boltwright.rulebook.describe import starter_case
    from boltwright.rulebook.sources import MANIFEST
    from boltwright.schemas.cases import case_schema

    if procedure == "project" and not Path(procedure, MANIFEST).exists():
        return _new_project(file)
    refuse_existing(file)
    relative = Path(os.path.relpath(procedure, file.parent)).as_posix()
    named = procedure if procedure in _built_in() else relative if relative.startswith("..") else f"./{relative}"
    loaded = load_procedure(procedure)
    beside = file.with_name(f"{loaded.name}.schema.json")
    link = f"# yaml-language-server: $schema={quote(beside.name)}\n"
    write_atomically(file, (link + starter_case(loaded, named)).encode())
    if not os.path.lexists(beside) or _is_our_schema(beside):
        write_atomically(beside, case_schema(loaded))
    outside = " --allow-outside" if named.startswith("..") else ""
    say(f"Wrote {file}. Edit it, then run: boltwright report {file}{outside}\n")


def _new_project(file: Path) -> None:
    from boltwright.project.starter import starter_project
    from boltwright.schemas.projects import project_schema

    if file.suffix.lower() not in (".yaml", ".yml"):
        file /= "project.yaml"
    files, problems, beside = starter_project(file), Problems(), file.with_name("project.schema.json")
    for path in {file, *(each.parent for each in files if each != file)}:
        with problems.at(Location(str(path))):
            refuse_existing(path)
    problems.raise_if_any()
    files[file] = f"# yaml-language-server: $schema={beside.name}\n{files[file]}"
    for path, text in files.items():
        write_atomically(path, text.encode())
        say(f"Wrote {path}\n")
    if not os.path.lexists(beside) or _is_our_schema(beside):
        write_atomically(beside, project_schema())
    say(f"Edit them, then run: boltwright report {file}\n")


def _is_our_schema(path: Path) -> bool:
    from boltwright.files.text import MEGABYTE, read_bytes
    from boltwright.schemas.shapes import GENERATED

    return GENERATED.encode() in read_bytes(path, 50 * MEGABYTE)[:200]


def schema(
    procedure: Annotated[
        str,
        typer.Argument(metavar="PROCEDURE", help="Or 'rules', or 'project'.", autocompletion=completion.procedures),
    ],
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it here.")] = None,
) -> None:
    """Print the JSON Schema of a procedure's cases, of rule files or of projects, for completion in editors.

    Example: boltwright schema vdi2230 -o vdi2230.schema.json
    """
    from boltwright.rulebook.sources import MANIFEST
    from boltwright.schemas.cases import case_schema
    from boltwright.schemas.projects import project_schema
    from boltwright.schemas.rule_files import rule_file_schema

    if procedure == "project" and not Path(procedure, MANIFEST).exists():
        content = project_schema()
    else:
        content = rule_file_schema() if procedure == "rules" else case_schema(load_procedure(procedure))
    if output and os.path.lexists(output) and not _is_our_schema(output):
        refuse_existing(output)
    if output:
        write_atomically(output, content)
    say(f"Wrote {output}\n" if output else content.decode())


@rules.command("list")
def list_procedures() -> None:
    """List the built-in procedures.

    Example: boltwright rules list
    """
    from boltwright.files.yaml_nodes import read_yaml
    from boltwright.resources import RULES
    from boltwright.rulebook.sources import MANIFEST

    for name in _built_in():
        say(f"{name:14}{read_yaml(RULES / name / MANIFEST)['title']}\n")


@rules.command()
def show(
    procedure: ProcedureName,
    only: Annotated[str, typer.Argument(metavar="[NAME]", help="Only this step, symbol or check.")] = "",
) -> None:
    """Print a procedure's inputs, formulas and checks.

    Example: boltwright rules show vdi2230 R7
    """
    from boltwright.rulebook.describe import listing

    loaded = load_procedure(procedure)
    if not (text := listing(loaded, only)):
        remedy = suggest(only, [*loaded.steps, *loaded.rules, *loaded.checks])
        raise InputError.at(Location(procedure), f"there is no step, symbol or check {quoted(only)}", remedy)
    say(text)


@rules.command("check")
def check_rules(
    procedures: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PROCEDURE]...", help="All built in, if none.", autocompletion=completion.procedures),
    ] = None,
) -> None:
    """Validate procedures and run the examples in their rule files.

    Example: boltwright rules check ./weld-rules
    """
    from boltwright.engine.examples import run_examples

    problems = Problems()
    for name in procedures or _built_in():
        with problems.at(Location(name)):
            loaded = load_procedure(name)
            run_examples(loaded)
            counts = (
                f"symbols: {len(loaded.rules)}, checks: {len(loaded.checks)}, examples passed: {len(loaded.examples)}"
            )
            say(f"{name} is valid ({counts})\n")
    problems.raise_if_any()
