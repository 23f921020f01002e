"""The schema of the files in a procedure's folder."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from boltwright.rulebook.schema import PlausibilityFileSpec, ProcedureSpec, SizingFileSpec, Spec, StepSpec
from boltwright.rulebook.tables import COLUMN_TYPES, MATCHES
from boltwright.schemas.shapes import SCALAR, Schema, as_file, either, keyed, list_of, mapping, scalars

_CELL = either(SCALAR, {"type": "null"}, list_of(SCALAR))
_TABLE = mapping(
    scalars("table", "title", "reference", "source")
    | {
        "columns": keyed(mapping({"unit": SCALAR, "type": {"enum": COLUMN_TYPES}, "key": {"enum": MATCHES}})),
        "rows": list_of(either(list_of(_CELL), keyed(_CELL))),
    },
    ("table", "source", "rows"),
)


class _TextIsAnyScalar(GenerateJsonSchema):
    def str_schema(self, schema: Any) -> Schema:
        return dict(SCALAR)

    def tuple_schema(self, schema: Any) -> Schema:
        return list_of(SCALAR) | {"minItems": 2, "maxItems": 2}


def rule_file_schema() -> bytes:
    kinds: dict[str, type[Spec]] = {
        "step": StepSpec,
        "sizing": SizingFileSpec,
        "plausibility": PlausibilityFileSpec,
        "": ProcedureSpec,
    }
    references, definitions = models_json_schema(
        [(spec, "validation") for spec in kinds.values()],
        ref_template="#/definitions/{model}",
        schema_generator=_TextIsAnyScalar,
    )
    by_key = {"table": _TABLE} | {key: references[spec, "validation"] for key, spec in kinds.items()}
    schema = by_key.pop("")
    for key, shape in by_key.items():
        schema = {"if": {"required": [key]}, "then": shape, "else": schema}
    return as_file("A Boltwright rule file", schema | {"definitions": definitions["$defs"]})
