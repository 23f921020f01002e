"""Computes a case's own files again, under other rules."""

from pathlib import Path

from boltwright.case.folder import CaseFolder
from boltwright.case.model import Case
from boltwright.case.read import read_case
from boltwright.engine.calculation import Calculation, calculate
from boltwright.errors import InputError
from boltwright.rulebook.editions import Edition
from boltwright.rulebook.load import load_sources
from boltwright.rulebook.model import Procedure


class _SameFiles(CaseFolder):
    """Offers the files that a case was read from, and no others."""

    def __init__(self, case: Case, procedure: Procedure) -> None:
        super().__init__(case.named_files[0].path, case.allows_outside, case.named_files[0].unsaved)
        self.paths, self.rules = {each.name: each.path for each in case.named_files}, procedure
        self.foreign_inputs = case.foreign_inputs  # any other input that these rules lack must refuse the case

    def path(self, name: str) -> Path:
        return self.paths.get(self.from_case(name), self.case_file / "absent")

    def file_if_there(self, name: str) -> Path | None:
        return self.file(name) if name in self.paths else None

    def directory(self, name: str) -> Path:
        return self.root  # templates do not matter to the results

    def procedure(self, name: str) -> Procedure:
        return self.rules


def recomputed(case: Case, edition: Edition | None) -> Calculation | None:
    """Without an edition, under the case's own rules. None where the rules refuse the case."""
    try:
        procedure = case.procedure
        rules = edition.in_place_of(procedure) if edition else load_sources(procedure.name, list(procedure.sources))
        return calculate(read_case(_SameFiles(case, rules))) if rules and case.named_files else None
    except InputError:
        return None
