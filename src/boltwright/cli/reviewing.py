"""The command that audits the assumptions."""

import boltwright
from boltwright.cli.console import say
from boltwright.cli.options import AllowOutside, AsJson, CaseFile, DocumentFolder, Paper, ReportLanguage, Units
from boltwright.cli.translating import translated_for
from boltwright.cli.writing import write_document


def audit(
    case: CaseFile,
    as_json: AsJson = False,
    folder: DocumentFolder = None,
    language: ReportLanguage = None,
    paper: Paper = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Rank every assumption by how little it would take to flip a check.

    Example: boltwright audit joint.yaml -o reports
    """
    from boltwright.case.document import with_options
    from boltwright.language.speaking import speaking
    from boltwright.report.outputs.audit import audit_document, audit_json, audit_text
    from boltwright.review.review import Review

    review = Review(boltwright.evaluate(loaded := boltwright.load(case, allow_outside=allow_outside)))
    layout = with_options(loaded.layout, paper, units)
    say(audit_json(review).decode() if as_json else audit_text(review, layout.units))
    if folder:
        data = audit_json(review)
        with translated_for(loaded, language, as_json) as spoken, speaking(spoken):
            write_document(folder / f"{case.stem}-audit", audit_document(review, layout), data, loaded.files, as_json)
