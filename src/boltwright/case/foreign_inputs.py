"""Joints of several procedures share a base. An input that some other procedure has is left out, and named; one that
none has stays, and is refused as any unknown input is."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from boltwright.case.folder import CaseFolder
from boltwright.errors import InputError
from boltwright.files.text import decode, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, Fields, parse_yaml
from boltwright.language.phrases import phrase
from boltwright.resources import RULES
from boltwright.rulebook.model import Procedure

# The rule files are only searched: to load every procedure would take longer than the check itself.
_SECTION = re.compile(r"(?m)^(?:inputs|quantities):\n((?:[ #].*\n|\n)*)")
_NAME = re.compile(r"(?m)^  (\w+):")
_own_symbols: dict[Path, frozenset[str]] = {}


def foreign_inputs(document: Fields, procedure: Procedure, folder: CaseFolder) -> dict[str, str]:
    """Each with the name of its base."""
    inputs = document.get("inputs")
    return {
        str(name): folder.base_name(node.location)
        for name, node in (inputs.items() if isinstance(inputs, Fields) else ())
        if name not in procedure.rules
        and node.location.file in folder.bases
        and _is_known_elsewhere(name, Path(node.location.file).absolute().parent, folder)
    }


def without(document: Fields, names: Iterable[str]) -> Fields:
    inputs, left_out = document["inputs"], set(names)
    assert isinstance(inputs, Fields)
    kept = Fields(each for each in inputs.items() if each[0] not in left_out)
    result = Fields(document | {"inputs": kept})
    kept.location, result.location = inputs.location, document.location
    return result


def foreign_remarks(foreign: dict[str, str], procedure: Procedure) -> list[str]:
    return [
        phrase(
            "{base}: {procedure} has no such inputs, so these have no effect here: {names}.",
            base=base,
            procedure=procedure.name,
            names=", ".join(name for name in foreign if foreign[name] == base),
        )
        for base in dict.fromkeys(foreign.values())
    ]


def _is_known_elsewhere(name: str, beside: Path, folder: CaseFolder) -> bool:
    if folder.foreign_inputs is not None:
        return name in folder.foreign_inputs
    if folder.is_replay or name in _built_in_symbols() or name in _own_symbols.get(beside, ()):
        return True
    _own_symbols[beside] = _symbols_of_rules_below(beside)
    return name in _own_symbols[beside]


@cache
def _built_in_symbols() -> frozenset[str]:
    texts = (path.read_text("utf-8") for path in RULES.glob("*/*.yaml") if path.parent.name != "catalogue")
    return frozenset(name for text in texts for section in _SECTION.findall(text) for name in _NAME.findall(section))


def _symbols_of_rules_below(folder: Path) -> frozenset[str]:
    names: set[str] = set()
    for path in (*folder.glob("*/*.y*ml"), *folder.glob("*/*/*.y*ml")):
        with suppress(InputError):
            if re.search(r"(?m)^step\s*:", decode(content := read_bytes(path, MAX_YAML_BYTES), str(path))):
                rules = parse_yaml(content, str(path))
                names.update(*(each for key in ("inputs", "quantities") if isinstance(each := rules.get(key), Fields)))
    return frozenset(names)
