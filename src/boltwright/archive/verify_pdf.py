"""Verifies a PDF report's results, rules and pages against what it carries."""

import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pypdfium2

from boltwright.archive.made_with import PROGRAM, program_digest
from boltwright.archive.pack import EARLIER, RESULTS
from boltwright.archive.printed import PrintedPages
from boltwright.archive.revisions import tried_as
from boltwright.archive.statement import Statement
from boltwright.archive.unpack import Envelope, PackedCase, damage_reported, no_fault_of_the_file
from boltwright.archive.verify_pages import page_statements
from boltwright.archive.verify_translation import translation_statements
from boltwright.case.model import Layout
from boltwright.engine.calculation import calculate
from boltwright.errors import InputError, Location
from boltwright.files.text import read_bytes
from boltwright.language.speaking import speaking
from boltwright.report.outputs.case_document import report_document
from boltwright.report.outputs.case_json import as_data
from boltwright.report.printing.render import rendered
from boltwright.report.wording.origin import solver_files
from boltwright.review.diff import Diff, differ
from boltwright.review.recomputing import recomputed
from boltwright.review.review import Review
from boltwright.review.rule_change import Results, RuleChange
from boltwright.review.snapshot import Snapshot
from boltwright.rows.solvers.origin import SolverFile
from boltwright.rows.tables.raw import MAX_TABLE_BYTES
from boltwright.rulebook.editions import own_sources, todays, todays_name
from boltwright.rulebook.sources import built_in_names


def pdf_statements(path: Path, attachments: dict[str, bytes], scratch: Path) -> tuple[Review | None, list[Statement]]:
    # Only reading counts against the file. What goes wrong after it is the program's fault.
    with damage_reported(path):
        results = json.loads(attachments[RESULTS])
        record, earlier = results["record"], json.loads(attachments.get(EARLIER, "null"))
        packed = PackedCase(attachments, scratch)
    try:
        case, layout = packed.case_and_layout()
        is_signed_later = any(record.edition for record in case.signoffs)
        review = Review(calculate(case), rejections_lapse="findings" not in results and not is_signed_later)
    except InputError as error:
        text = f"The attached case does not run: {error.problems[0].cause}"
        return None, [Statement("calculation", "problem", f"{text.rstrip('.')}.{other_program(packed)}")]
    crosscheck = crosscheck_statements(path, packed.manifest, review, layout, packed)
    with damage_reported(path), unless_ours_fails_too(review.snapshot, lambda: stated_results(as_data(review))):
        recorded, stated = tried_as(record, project=False), stated_results(results)
        earlier = None if earlier is None else tried_as(earlier, project=False)
    statements = [
        _results(differences(recorded, stated, review), review, packed),
        *rule_statements(review, packed.editions),
    ]
    statements += [*todays_statements(review, packed.editions), *crosscheck]
    with pages_of(path) as pdf, speaking(packed.language):
        printed = PrintedPages.of(pdf, review, layout.units, packed.template_texts())
        statements += page_statements(
            pdf,
            packed,
            printed,
            lambda: rendered(report_document(review, layout, "pdf", earlier), "pdf"),
            is_signed_later,
        )
    statements += translation_statements(packed.translation, packed.language, review.calculation.verdict)
    return review, statements + limits(solver_files(review.calculation), layout, bool(earlier), "case")


def crosscheck_statements(
    path: Path, entry: dict[str, Any], review: Review, layout: Layout, packed: Envelope
) -> list[Statement]:
    """`entry` is the case's in the manifest. Its cross-check then stands in for the model, for results and pages."""
    if review.calculation.case.crosscheck is None:
        return []
    from boltwright.archive.crosscheck_records import adopt, compared

    with damage_reported(path):
        adopt(entry["crosscheck"], review.calculation, layout)
    with speaking(packed.language):
        return compared(entry["crosscheck"], review.calculation, layout, other_program(packed))


@contextmanager
def unless_ours_fails_too(computed: Snapshot, read_results: Callable[[], object]) -> Iterator[None]:
    """A record that cannot be read is damaged only if the one that was just computed can be read."""
    try:
        yield
    except Exception:
        with no_fault_of_the_file():
            tried_as(computed, project="joints" in computed)
            read_results()
        raise


@contextmanager
def pages_of(path: Path) -> Iterator[bytes]:
    try:
        yield read_bytes(path, MAX_TABLE_BYTES)
    except pypdfium2.PdfiumError as error:
        raise InputError.at(Location(str(path)), f"its pages cannot be read: {error}") from None


def limits(files: Iterable[SolverFile], layout: Layout, has_earlier: bool, kind: str) -> list[Statement]:
    """What the report alone cannot prove."""
    statements = []
    for file in files:
        text = (
            f"The report carries forces from {file.name}, not that file. To confirm them, run the {kind} on the file "
            f"with the SHA-256 digest {file.sha256}, and compare by 'boltwright diff'."
        )
        statements.append(Statement("loads", "note", text))
    if layout.templates:
        text = "The pages come from the sender's own templates, which can show anything. Trust the verdict stated here."
        statements.append(Statement("templates", "note", text))
    if has_earlier:
        statements.append(Statement("revision", "note", "The earlier revision's figures are taken as recorded."))
    return statements


def stated_results(results: dict[str, Any]) -> dict[str, Any]:
    """What a program would read from the results, as far as every release writes it."""
    return {
        **{key: results[key] for key in ("verdict", "approval")},
        "checks": [[each["id"], each["status"], each.get("value"), each.get("limit")] for each in results["checks"]],
        "signoffs": [[each[key] for key in ("role", "name", "date", "decision")] for each in results["signoffs"]],
        **({"findings": stated_findings(results)} if "findings" in results else {}),
        **({"crosscheck": json.dumps(results["crosscheck"] | {"text": ""})} if "crosscheck" in results else {}),
        "origin of the loads": json.dumps([results.get("rows", {}).get("origin"), results.get("solver_files")]),
        **{f"value of {name}": each["value"] for name, each in results["values"].items()},
    }


def stated_findings(results: dict[str, Any]) -> list[list[object]]:
    return [[each[key] for key in ("id", "status", "text")] for each in results["findings"]]


def differences(recorded: Snapshot, stated: dict[str, Any], review: Review) -> list[str]:
    """The names of what is not as recorded."""
    diff, computed = Diff(recorded, review.snapshot), stated_results(as_data(review))
    misstated = [key for key, each in stated.items() if differ(each, computed.get(key))]
    if diff.is_empty and diff.old["fingerprint"] == diff.new["fingerprint"] and not misstated:
        return []
    return [*diff.inputs, *diff.parts, *diff.checks, *diff.values, *misstated][:8] or ["fingerprint"]


def _results(changed: list[str], review: Review, packed: Envelope) -> Statement:
    verdict = review.calculation.verdict
    if not changed:
        text = "Computed again from the attached case and rules: every result is as recorded, and the verdict is"
        return Statement("calculation", "ok", f"{text} {verdict}.")
    text = f"The attached case gives other results than are recorded ({', '.join(changed)}); its verdict is {verdict}."
    return Statement("calculation", "problem", text + other_program(packed))


def other_program(folder: Envelope) -> str:
    if folder.made_with.get(PROGRAM) == program_digest():
        return ""
    return (
        " Either the report was altered, or this release corrects how such a case is read or computed. "
        f"Boltwright {folder.version}, which made it, can tell."
    )


def rule_statements(review: Review, editions: list[str]) -> list[Statement]:
    procedure = review.calculation.case.procedure
    if procedure.name not in built_in_names():
        text = f"The attached rules, '{procedure.name}', are the sender's own. Whether they are right is not verified."
        return [Statement("rules", "note", text)]
    if not editions or own_sources(procedure):
        text = (
            f"The attached rules DIFFER from the built-in {procedure.name} of every edition known here: they are "
            "newer, from between two releases, or edited. Compare the report with its case by 'boltwright diff'."
        )
        return [Statement("rules", "note", text)]
    edition = "this version" if todays_name() in editions else f"edition {editions[0]}"
    return [Statement("rules", "ok", f"The attached rules are the built-in {procedure.name} of {edition}.")]


def todays_statements(review: Review, editions: list[str]) -> list[Statement]:
    is_edited = review.calculation.case.procedure.name in built_in_names() and own_sources(
        review.calculation.case.procedure
    )
    if is_edited or not editions or todays_name() in editions:
        return []
    return [Statement("today", "note", _under_todays_rules(review, editions[0]))]


def _under_todays_rules(review: Review, edition: str) -> str:
    today = recomputed(review.calculation.case, todays())
    if today is None:
        return "Today's rules REFUSE this case. 'boltwright check' on the case says why."
    change = RuleChange.between(edition, Results.of(review.calculation), today)
    if change.is_harmless:
        return "Today's rules give the same verdict. 'boltwright check' on the case tells whether its approval stands."
    return f"The rules have changed since, and this case is AFFECTED: today {change.causes}."
