"""The case as it is being written. Each line remembers the line of the user's file that it came from."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import yaml

from boltwright.errors import Location
from boltwright.frozen import frozen

_MARKDOWN = re.compile(r"(?<![^\W_])(?<!\\)[`*_]|(?<=!)\[|\[(?=[^\]]*\]\()")


@frozen
class Line:
    text: str
    origin: Location | None = None


@dataclass
class Draft:
    inputs: list[Line] = field(default_factory=list)
    loads: list[Line] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def put(self, name: str, value: str, origin: Location, source: str = "") -> None:
        written = braces({"value": value, "source": as_text(source)}) if source else value
        self.inputs.append(Line(f"  {name}: {written}", origin))

    def note(self, text: str, origin: Location | None = None) -> None:
        self.notes.append(printable(f"Line {origin.line}: {text}" if origin else text))

    def lines(self, title: str, file_name: str) -> list[Line]:
        prose = [f"Imported from the BAT input file {printable(file_name)}. Not carried over, or changed:", ""]
        prose += [f"- {note}" for note in self.notes]
        description = ["  " + _MARKDOWN.sub(r"\\\g<0>", line) if line else "" for line in prose]
        head = [f"title: {as_text(title)}", "procedure: ecss", "description: |", *description, "", "inputs:"]
        return [*map(Line, head), *self.inputs, Line(""), *self.loads]


def amount(number: float, unit: str = "") -> str:
    return f"{number + 0.0:.12g} {unit}".strip()


def braces(fields: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{name}: {value}" for name, value in fields.items()) + "}"


def printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


def as_text(text: str) -> str:
    """A user's words as one quoted YAML scalar on one line, whatever they hold."""
    return yaml.safe_dump(printable(text), default_style='"', allow_unicode=True, width=float("inf")).strip()
