"""What a table or a solver's file holds, with a `loads` block to start from."""

from pathlib import Path
from typing import Any

from boltwright.rows.solvers.files import reader_of, refuse_deck


def inspected(path: Path, sheet: str) -> tuple[dict[str, Any], str]:
    """As data, and as text."""
    if reader_of(path):
        from boltwright.report.outputs.inspection.solver_file import described_results

        data, lines, block = described_results(path)
    else:
        refuse_deck(path)
        from boltwright.report.outputs.inspection.table import described_table

        data, lines, block = described_table(path, sheet)
    lines += ["", "To note:", *(f"  {each}" for each in data["remarks"])] if data["remarks"] else []
    if block:
        lines += ["", '# For the case, beside this file. Fill in each "?".', *block]
    return data | {"loads": "".join(f"{line}\n" for line in block)}, "".join(f"{line}\n" for line in lines)
