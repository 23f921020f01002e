"""The notes of a calculation as a report words them."""

from boltwright.engine.calculation import Calculation
from boltwright.language.phrases import joined, worded


def notes_for_readers(calculation: Calculation) -> list[str]:
    """A report that passes goes to a customer, who cannot act on "give f_Z". Any other still goes to its author."""
    if calculation.verdict != "pass":
        return calculation.cautions
    steps = ((calculation.case.procedure.step_of(each), each) for each in calculation.raised if each.statement)
    statements = {f"{step}: {each.text}": joined(": ", [step, worded(each.statement)]) for step, each in steps}
    return [statements.get(note, note) for note in calculation.cautions]
