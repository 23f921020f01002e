"""What a verification says."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from boltwright.frozen import frozen


@frozen
class Statement:
    subject: str
    status: str  # "ok", "problem" or "note"
    text: str


def by_joints(statements: Mapping[str, Sequence[Statement]]) -> list[Statement]:
    """Each statement once, led by the joints that it is about."""
    joints: dict[Statement, list[str]] = {}
    for name, own in statements.items():
        for each in dict.fromkeys(own):
            joints.setdefault(each, []).append(name)
    return [
        replace(each, text=f"{'Every joint' if len(names) == len(statements) > 1 else ', '.join(names)}: {each.text}")
        for each, names in joints.items()
    ]
