"""The schema of one procedure's cases."""

from boltwright.case.document import DETAILS, DOCUMENT_KEYS, PAPERS, UNIT_SYSTEMS
from boltwright.case.model import BASES
from boltwright.rows.pattern.statics import JOINT_LOADS
from boltwright.rows.solvers.forces import AXES
from boltwright.rulebook.describe import described
from boltwright.rulebook.model import Procedure, Rule
from boltwright.schemas.shapes import SCALAR, Schema, as_file, either, keyed, list_of, mapping, scalars, suggested

_DETAILS = scalars("value", "formula", "source") | {"basis": suggested(BASES), "range": list_of(SCALAR)}
_REFERENCE = "#/definitions/"
_COLUMN = either(SCALAR, mapping(scalars("name", "unit", "sign", "empty")))
_FILE = either(
    {"type": "string"},
    mapping(
        scalars("file", "sheet", "source")
        | {
            "decimal": suggested(["point", "comma"]),
            "columns": keyed(_COLUMN),
            "ignore": list_of(SCALAR),
        },
        ["file"],
    ),
)
_ON_ALL_ROWS = scalars("source", "factor") | {"fatigue": {"type": "array"}}
_IDS = either(SCALAR, list_of(SCALAR))
_LOADS = mapping(
    scalars("file", "sheet", "preload_step", "other_end")
    | _ON_ALL_ROWS
    | {
        "decimal": suggested(["point", "comma"]),
        "columns": keyed(either(_COLUMN, {"type": "null"})) | {"properties": {"id": either(_COLUMN, list_of(SCALAR))}},
        "ignore": list_of(SCALAR),
        "where": keyed(either(_IDS, {"type": "null"})),
        "units": mapping(scalars("force", "length"), ["force", "length"]),
        "elements": _IDS,
        "subcases": _IDS,
        "axis": either(suggested(AXES), mapping(dict.fromkeys((*AXES, "+x", "+y", "+z"), _IDS))),
        "preloaded": suggested(["true", "false"]),
        "least_preload": mapping(scalars("file", "preload_step") | {"subcases": _IDS}),
    }
)
REPORT = mapping(
    {"paper": suggested(PAPERS), "units": suggested(UNIT_SYSTEMS), "detail": suggested(DETAILS)}
    | {"pdfa": suggested(["true", "false"])}
    | scalars("logo", "templates", "language")
)
_NULL: Schema = {"type": "null"}
_NOTHING_DROPPED: Schema = {"additionalProperties": {"not": _NULL}}
_WITHOUT_BASE = _NOTHING_DROPPED | {
    "required": ["procedure"],
    "properties": dict.fromkeys(("inputs", "define"), _NOTHING_DROPPED)
    | dict.fromkeys(("document", "report"), _NOTHING_DROPPED | {"type": "object"})
    | {"loads": _NOTHING_DROPPED | {"not": _NULL} | either({"required": ["file"]}, {"required": ["rows"]})},
}
_MATRIX = either({"type": "string"}, mapping(scalars("file", "unit", "sheet", "decimal"), ["file"]))
_PATTERN = mapping(
    {
        "circle": mapping(scalars("count", "diameter", "start", "x", "y")),
        "grid": mapping(scalars("count_x", "count_y", "pitch_x", "pitch_y", "x", "y")),
        "bolts": either(_FILE, list_of(keyed(SCALAR))),
        "at": mapping(scalars("x", "y", "z")),
        "k": either(SCALAR, list_of(SCALAR)),
        "P_A": _MATRIX,
        "P_B": _MATRIX,
        "interpolate": SCALAR,
        "source": SCALAR,
        "sweep": mapping({"loads_turn_with": suggested("AB")}),
        "fatigue": {"type": "array"},
    }
)


def case_schema(procedure: Procedure) -> bytes:
    checks = procedure.checks.values()
    attestation = {
        "check": suggested(each.id for each in checks if each.require is None),
        "finding": suggested(["pass", "fail"]),
    }
    columns = [
        name for name, rule in procedure.rules.items() if rule.is_input and rule.kind == "number" and not rule.list_name
    ]
    row = keyed(SCALAR) | {"properties": scalars("id", *columns, *(JOINT_LOADS if procedure.pattern_roles else ()))}
    parts = scalars("base", "title", "procedure", "description") | {
        "document": _droppable(mapping(scalars(*DOCUMENT_KEYS))),
        "define": either(
            {"type": "null"}, keyed(either(SCALAR, _NULL, mapping(_DETAILS | scalars("title", "unit", "type"))))
        ),
        "inputs": either({"type": "null"}, _droppable(_members(procedure, ""))),
        "loads": either(
            {"type": "string"},
            _droppable(_LOADS),
            list_of(row),
            mapping({"rows": list_of(row)} | _ON_ALL_ROWS, ["rows"]),
        ),
        "catalogue": {"type": ["string", "object", "array"]},
        "attestations": list_of(
            mapping(attestation | scalars("by", "date", "note", "picture"), (*attestation, "by", "date"))
        ),
        "reported": keyed(either(SCALAR, mapping(scalars("value", "tolerance", "source", "row"), ["value"]))),
        "waivers": list_of(
            mapping(
                {"check": suggested(procedure.checks)} | scalars("reason", "by", "date", "up_to"),
                ("check", "reason", "by"),
            )
        ),
        "crosscheck": _droppable(mapping(scalars("load_radius", "head_height", "nut_height"))),
        "report": _droppable(REPORT),
    }
    parts |= {"pattern": _PATTERN} if procedure.pattern_roles else {}
    quantity = {"type": "string", "pattern": '[0-9].*[A-Za-zµμ°%"]'}  # a number, and a unit after it
    ends = [choice for rule in procedure.rules.values() if rule.every_if_given for choice in rule.choices]
    definitions = {"number": _stated(SCALAR, *ends), "quantity": _stated(quantity, *ends), "file": _FILE}
    rest = {"if": {"required": ["base"]}, "else": _WITHOUT_BASE, "definitions": definitions}
    return as_file(procedure.title, _droppable(mapping(parts)) | rest)


def _droppable(shape: Schema) -> Schema:
    """A case drops a key of its base by setting it to null."""

    def or_null(entry: Schema) -> Schema:
        if "anyOf" in entry:
            return entry if _NULL in entry["anyOf"] else entry | {"anyOf": [*entry["anyOf"], _NULL]}
        return either(entry, _NULL) | {key: entry[key] for key in ("description",) if key in entry}

    return shape | {"properties": {key: or_null(entry) for key, entry in shape["properties"].items()}}


def _stated(value: Schema, *ends: str) -> Schema:
    return either(value, mapping(_DETAILS | dict.fromkeys(("value", *ends), value)))


def _members(procedure: Procedure, owner: str) -> Schema:
    rules = [rule for name, rule in procedure.rules.items() if name.rpartition(".")[0] == owner and not rule.parts]
    return mapping(
        {
            rule.name.rpartition(".")[2]: _entry(rule, procedure)
            | {"description": "Override. " * (not rule.is_input) + described(rule, procedure)}
            for rule in sorted(rules, key=lambda rule: not rule.is_input)
            if rule.is_input or rule.kind != "condition"
        }
    )


def _entry(rule: Rule, procedure: Procedure) -> Schema:
    if rule.kind == "list":
        return either(list_of(_members(procedure, rule.name)), {"$ref": f"{_REFERENCE}file"})
    if rule.kind == "group":
        short = (
            [_entry(procedure.rules[f"{rule.name}.{rule.shorthand}"], procedure)["anyOf"][0]] if rule.shorthand else []
        )
        return either(*short, _members(procedure, rule.name))
    if rule.is_free_text:
        return _stated(SCALAR)
    if rule.kind in ("choice", "condition"):
        return _stated(suggested(procedure.signatures[rule.name].choices or ["true", "false"]))
    return either({"$ref": _REFERENCE + ("quantity" if rule.unit.base_name else "number")})
