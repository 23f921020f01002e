"""The keys of rule files and of procedure.yaml."""

from typing import Literal, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from boltwright.errors import InputError, Problem, quoted, suggest
from boltwright.files.yaml_nodes import Fields, locate


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)


class LookupSpec(Spec):
    table: str
    column: str
    where: dict[str, str]
    if_listed: bool = False


class CaseSpec(Spec):
    when: str | None = None
    formula: str | None = None
    lookup: LookupSpec | None = None
    default: str | None = None
    reference: str = ""
    via: str = ""
    note: str = ""
    unconfirmed: str = ""


class ValiditySpec(Spec):
    require: str
    message: str


class SpecifiedSpec(Spec):
    when: str | None = None
    instead_of: list[str] = []
    for_each: list[str] = []


class EverySpec(Spec):
    if_given: list[str] = Field(min_length=1)


class RuleSpec(CaseSpec):
    title: str
    symbol: str = ""
    text: str = ""
    type: Literal["number", "integer", "condition", "list", "group", "designation", "text"] = "number"
    unit: str = ""
    min: str | None = None
    max: str | None = None
    above: str | None = None
    below: str | None = None
    choices: list[str] | dict[str, str] = []
    choices_from: str = ""
    aliases: dict[str, str] = {}
    cases: list[CaseSpec] = []
    valid: list[ValiditySpec] = []
    result: bool | None = None
    optional: bool = False
    join: list[str] = []
    shorthand: str = ""
    reader: Literal["", "bolt", "nut", "washer"] = ""
    specified: SpecifiedSpec | None = None
    every: EverySpec | None = None
    needs_source: bool | None = None
    varies_alone: bool = True
    replaces: bool = False

    @field_validator("specified", mode="before", json_schema_input_type=SpecifiedSpec | bool | None)
    @classmethod
    def _true_or_false(cls, written: object) -> object:
        return {"true": {}, "false": None}.get(written, written) if isinstance(written, str) else written


class CheckSpec(Spec):
    title: str
    require: str | None = None
    attest: bool = False
    when: str | None = None
    otherwise: str = ""
    unit: str | None = None
    utilisation: str | None = None
    reference: str = ""
    via: str = ""
    remedy: str = ""
    note: str = ""
    unconfirmed: str = ""
    replaces: bool = False


class CautionSpec(Spec):
    when: str
    text: str
    statement: str = ""
    omits: str = ""
    replaces: bool = False


class ConstraintSpec(Spec):
    require: str
    message: str
    remedy: str = ""
    replaces: bool = False


class AxisSpec(Spec):
    title: str
    unit: str = ""


class SeriesSpec(Spec):
    label: str
    style: Literal["line", "dashed", "dotted", "dots", "curve"] = "line"
    points: list[tuple[str, str]]
    each: str = ""
    group: str = ""


class FigureSpec(Spec):
    kind: str
    title: str
    values: dict[str, str] = {}
    x: AxisSpec | None = None
    y: AxisSpec | None = None
    series: list[SeriesSpec] = []
    replaces: bool = False


class ExampleSpec(Spec):
    title: str
    source: str = ""
    inputs: dict[str, object]
    expect: dict[str, str] = {}
    checks: dict[str, Literal["pass", "fail", "incomplete", "not_applicable"]] = {}
    tolerance: str = ""


class StepSpec(Spec):
    step: str
    title: str
    text: str = ""
    text_with: list[str] = []
    take: list[str] = []
    inputs: dict[str, RuleSpec] = {}
    quantities: dict[str, RuleSpec] = {}
    checks: dict[str, CheckSpec] = {}
    cautions: dict[str, CautionSpec] = {}
    constraints: dict[str, ConstraintSpec] = {}
    figures: dict[str, FigureSpec] = {}
    examples: list[ExampleSpec] = []


class SummarySpec(Spec):
    title: str
    show: list[str]


class AssemblySpec(Spec):
    bolt: list[str] = []
    count: list[str] = []
    torque: list[str] = []
    tolerance: list[str] = []
    method: list[str] = []
    friction: list[str] = []


class CrosscheckSpec(Spec):
    values: dict[str, str]
    load_on_faces: list[str] = []
    spring_washers: list[str] = []


class DescribeSpec(Spec):
    parts: list[str] = []
    loads: list[str] = []
    temperatures: list[str] = []


class PatternSpec(Spec):
    axial: str
    least_axial: str = ""
    shear_x: str = ""
    shear_y: str = ""
    stiffness: str = ""
    tilting: str = ""
    spacing: str = ""
    widest_gap: str = ""
    faintest_load: str = ""
    bending: str = ""
    torque: str = ""
    torque_radius: str = ""


class ForcesSpec(Spec):
    axial: str
    shear_x: str = ""
    shear_y: str = ""
    bending: str = ""
    torque: str = ""


class WorkingSpec(ForcesSpec):
    torque_radius: str = ""


class RunsSpec(Spec):
    loaded: ForcesSpec
    working: WorkingSpec | None = None
    preload: ForcesSpec | None = None
    other_end: ForcesSpec | None = None
    least_loaded: ForcesSpec | None = None
    least_preload: ForcesSpec | None = None


class ProcedureSpec(Spec):
    title: str = ""
    notice: str = ""
    extends: str = ""
    borrow: str = ""
    include: list[str | dict[str, str]] = []
    steps: list[str] = []
    bibliography: dict[str, str] = {}
    summary: SummarySpec | None = None
    describe: DescribeSpec | None = None
    assembly: AssemblySpec | None = None
    starter: dict[str, object] = {}
    starter_parts: dict[Literal["loads", "pattern"], object] = {}
    pattern: PatternSpec | None = None
    runs: RunsSpec | None = None
    crosscheck: CrosscheckSpec | None = None
    working_loads: list[str] | None = None


class ScalingSpec(Spec):
    powers: dict[str, int] = Field(alias="with")
    beyond: str = ""
    reason: str = ""
    same: str = ""
    step: str = ""


class SizingSpec(Spec):
    search: list[str] = []
    show: list[str] = []
    names: dict[str, str] = {}
    among: dict[str, str] = {}
    sold: dict[str, list[str]] = {}
    usual: dict[str, list[str]] = {}
    same: dict[str, str] = {}
    through: dict[str, str] = {}
    follow: dict[str, list[str]] = {}
    kept: dict[str, list[str]] = {}
    scale: dict[str, ScalingSpec] = {}


class SizingFileSpec(Spec):
    sizing: SizingSpec


class PlausibilitySpec(Spec):
    of: list[str] = Field(min_length=1)
    possible: str = ""
    impossible: str = ""
    usual: str = ""
    unusual: str = ""
    replaces: bool = False


class PlausibilityFileSpec(Spec):
    plausibility: dict[str, PlausibilitySpec]


S = TypeVar("S", bound=Spec)


def validated(spec: type[S], document: Fields) -> S:
    try:
        return spec.model_validate(document)
    except ValidationError as error:
        problems = []
        for each in error.errors():
            key, location = str(each["loc"][-1]), locate(document, *each["loc"])
            if each["type"] == "extra_forbidden":
                known = [field.alias or name for name, field in _spec_at(spec, each["loc"][:-1]).model_fields.items()]
                problems.append(Problem(location, f"unknown key {quoted(key)}", suggest(key, known)))
            elif each["type"] == "missing":
                problems.append(Problem(location, f"'{key}' is missing", f"Add '{key}: ...'."))
            elif each["type"] == "model_type":
                problems.append(
                    Problem(location, f"{key}: expected 'key: value' entries", "Such as {title: ..., ...}.")
                )
            else:
                problems.append(Problem(location, f"{key}: {each['msg']}", "docs/rules.md describes each key."))
        raise InputError(problems) from None


def _spec_at(spec: type[Spec], path: tuple[str | int, ...]) -> type[Spec]:
    steps = iter(path)
    for step in steps:
        annotation = spec.model_fields[str(step)].annotation
        spec = next(
            each for each in (annotation, *get_args(annotation)) if isinstance(each, type) and issubclass(each, Spec)
        )
        if annotation is not spec and type(None) not in get_args(annotation):
            next(steps)  # the name or index inside a mapping or list
    return spec
