"""What the readers say of a solver's file. An extract stores it as plain text, so it is known again by its words."""

from boltwright.language.composing import recognised
from boltwright.language.phrases import phrase

SEVERAL_RESULTS = phrase(
    "The file has several different results for one element in subcase {subcases}, as design cycles or superelements "
    "with the same element ids give. They are numbered as steps, in the order of the file."
)
STEPS_FROM_STATUS = phrase("The numbers of the steps are from {file}.")
NO_STEPS = phrase(
    "The file names no steps, and {file} is not beside it: subcase n holds the times above n - 1 and up to n, "
    "and they are taken to be static."
)
TABLES_NOT_READ = phrase("The tables headed {heading} are not read.")
PUNCH_CUT_OFF = phrase(
    "The file may be cut off: it ends in subcase {subcase}, with fewer {kind} elements than the subcase before has."
)
H5_CFAST = phrase("The CFAST forces of this h5 file are not read: their columns are not FX to MZ. Use the op2.")
H5_LACKS_SUBCASE = phrase(
    "The h5 file has no results for subcase {subcases} of its case control: "
    "check in the f06 that the run has ended without a fatal message."
)
OP2_BOLT_ENTRIES = phrase("The forces of Simcenter's BOLT entries (table OBOLT1) are not read.")
OP2_NO_SOLVER = phrase(
    "The op2 file does not name its solver. Element type 119 is read as Simcenter's CFAST; "
    "in MSC Nastran it would be a CSEAM."
)
OP2_ENDS_AFTER_FORCES = phrase(
    "The op2 file has no end mark after table {table}. Some sound runs write none, but the file may be cut off there. "
    "It has static forces for subcase {subcases}: check in the f06 that the run has ended and that no subcase is "
    "missing."
)
_IN_REPORTS = (
    *(SEVERAL_RESULTS, STEPS_FROM_STATUS, NO_STEPS, TABLES_NOT_READ, PUNCH_CUT_OFF),
    *(H5_CFAST, H5_LACKS_SUBCASE, OP2_BOLT_ENTRIES, OP2_NO_SOLVER, OP2_ENDS_AFTER_FORCES),
)


def as_phrase(remark: str) -> str:
    return recognised(remark, _IN_REPORTS)
