"""Reads a calculation's values by the roles that its procedure declares."""

from typing import Any

import numpy as np

from boltwright.crosscheck.refusal import Refused
from boltwright.engine.calculation import Calculation
from boltwright.engine.values import Value
from boltwright.formula.words import code_of
from boltwright.language.phrases import phrase


class Roles:
    def __init__(self, calculation: Calculation) -> None:
        procedure = calculation.case.procedure
        if procedure.crosscheck is None:
            raise Refused(
                phrase("the procedure {name} does not describe its joint to the model", name=procedure.name),
                phrase("Write the joint as a case of vdi2230."),
            )
        self.calculation, self.declared = calculation, procedure.crosscheck

    def name(self, role: str) -> str:
        return self.declared.values[role]

    def value(self, role: str) -> Value:
        return self.calculation.scope.values[self.name(role)]

    def is_given(self, role: str) -> bool:
        return self.name(role) in self.calculation.case.given

    def rows(self, role: str) -> Any:
        return np.broadcast_to(self.value(role).data, self.calculation.row_count)

    def is_ever_positive(self, role: str) -> bool:
        """For a condition: whether it holds in some row."""
        return bool((self.rows(role) > 0).any())

    def is_among(self, role: str, words: tuple[str, ...]) -> Any:
        return np.isin(self.rows(role), [code_of(word) for word in words])

    def one(self, role: str, remedy: str = "") -> float:
        return _alike_in_all_rows(self.value(role), remedy)

    def each(self, role: str) -> list[float]:
        scope, name = self.calculation.scope, self.name(role)
        return [_alike_in_all_rows(scope.value(name, item)) for item in scope.items(scope.case.rules[name])]


def _alike_in_all_rows(value: Value, remedy: str = "") -> float:
    if np.isnan(value.data).any():
        raise Refused(phrase("{name} has no value", name=value.key), remedy or phrase("Give it in the case."))
    if np.ptp(value.data):
        raise Refused(
            phrase("{name} differs between the rows, and the model is of one joint", name=value.key),
            phrase("Write a case for each joint."),
        )
    return value.at(0)
