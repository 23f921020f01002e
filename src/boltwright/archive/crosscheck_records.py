"""The cross-checks that a PDF carries, and how they compare with the model as it runs here."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from importlib import metadata
from typing import Any

from boltwright.archive.statement import Statement
from boltwright.case.model import Layout
from boltwright.crosscheck.standing import Standing
from boltwright.engine.calculation import Calculation
from boltwright.report.figures.crosscheck import load_curves, stress_section
from boltwright.report.views.crosscheck_record import CrosscheckRecord

_LIBRARY = "scikit-fem"
_TOLERANCE = 0.005
_FLOOR = {"Phi": 1e-4, "clamp": 1.0, "fe": 1e-10}  # for what may be next to zero
_UNLIKE_PICTURES = 0.02


def packed(calculation: Calculation, layout: Layout) -> dict[str, Any]:
    """To be called in the report's language."""
    return asdict(CrosscheckRecord.of(calculation, layout)) | {_LIBRARY: _library_version()}


def adopt(entry: Mapping[str, Any], calculation: Calculation, layout: Layout) -> None:
    """From here on, the calculation's outputs show the recorded cross-check. Damage shows at once."""
    from pydantic import TypeAdapter

    record = TypeAdapter(CrosscheckRecord).validate_python(entry)
    if page := record.page:
        try:
            page.picture.share_unlike(page.picture)
            stress_section(page.picture, layout.units), load_curves(page.curve, page.line, page.load, layout.units)
        except (OSError, ArithmeticError, StopIteration) as error:
            raise ValueError("the cross-check cannot be drawn") from error
    if record.standing.verdict != calculation.verdict:  # which the comparison of the results tells
        record = replace(record, standing=replace(record.standing, verdict=calculation.verdict))
    calculation.kept[CrosscheckRecord], calculation.kept[Standing] = record, record.standing


def compared(entry: Mapping[str, Any], calculation: Calculation, layout: Layout, other_program: str) -> list[Statement]:
    """After `adopt`, in the report's language. `other_program` is empty if this one made the report."""

    def statement(status: str, text: str) -> list[Statement]:
        return [Statement("crosscheck", status, text)]

    recorded, here = CrosscheckRecord.of(calculation, layout), Standing.computed(calculation)
    then = recorded.standing
    if not then.is_run:
        return statement("note", f"The report was made without the model. Here: {here.sentence}")
    if not here.is_run:
        text = f"The model cannot be run here ({here.reason}), so its results are taken as recorded. {then.sentence}"
        return statement("note", f"{text} {here.remedy}".rstrip())
    if here != then:
        text = f"The model gives another result than is recorded. {here.sentence}{other_program}"
        return statement("note" if _is_borderline(calculation, here, then) else "problem", text)
    if unlike := list(dict.fromkeys(_unlike(recorded, CrosscheckRecord.computed(calculation, layout)))):
        text = f"The model gives other figures than are recorded ({', '.join(unlike[:6])}). {here.sentence}"
        return statement("note" if other_program else "problem", text + other_program)
    found = statement("ok", f"The model was run again, and agrees with the record. {here.sentence}")
    if (version := str(entry.get(_LIBRARY))) != _library_version():
        text = f"{_LIBRARY} was {version[:20]!r} and is {_library_version()!r}; the figures agree within 0.5 %."
        found += statement("note", text)
    return found


def _is_borderline(calculation: Calculation, here: Standing, then: Standing) -> bool:
    """The last digits can decide a check that is at its limit."""
    from boltwright.crosscheck.opinion import Opinion

    outcomes, disputed = Opinion.of(calculation).with_fe.outcomes, {*here.overturned} ^ {*then.overturned}
    return bool(disputed) and all(name in outcomes and abs(outcomes[name].utilisation - 1) < 1e-4 for name in disputed)


def _unlike(record: CrosscheckRecord, today: CrosscheckRecord) -> Iterator[str]:
    if record.warnings != today.warnings:
        yield "reservations"
    recorded, computed = record.page, today.page
    if recorded is None or computed is None:
        yield from ["the page"] * (recorded is not computed)
        return
    if recorded.picture.share_unlike(computed.picture) > _UNLIKE_PICTURES:
        yield "stress field"
    ours = asdict(computed)
    for name, each in asdict(recorded).items():
        if not _agrees(each, ours[name], name):
            yield name.replace("_", " ")


def _agrees(recorded: Any, computed: Any, name: str) -> bool:
    if name == "png":
        return True
    if name == "closed":  # a node at the edge of a contact zone may go either way
        widths = (sum(outer - inner for inner, outer in spans) for spans in (recorded, computed))
        return math.isclose(*widths, rel_tol=0.2, abs_tol=0.5)
    if isinstance(computed, dict):
        return all(_agrees(recorded[key], each, key) for key, each in computed.items())
    if isinstance(computed, tuple):
        pairs = zip(recorded, computed, strict=False)
        return len(recorded) == len(computed) and all(_agrees(*each, name) for each in pairs)
    if isinstance(computed, float) and recorded is not None:
        is_close = math.isclose(recorded, computed, rel_tol=_TOLERANCE, abs_tol=_FLOOR.get(name, 0))
        return is_close or (math.isnan(recorded) and math.isnan(computed))
    if name == "assumptions":  # one quotes a rounded result
        return re.sub(r"\d", "", recorded) == re.sub(r"\d", "", computed)
    return bool(recorded == computed)


def _library_version() -> str:
    try:
        return metadata.version(_LIBRARY)
    except metadata.PackageNotFoundError:
        return ""
