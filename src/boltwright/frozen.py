"""Frozen dataclasses that are quick to define."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import wraps
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")
R = TypeVar("R")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """`dataclass(frozen=True)` compiles six methods for each class, which was a tenth of a short run. This compiles
    one, and leaves it to mypy to refuse an assignment."""
    made: Any = cls
    made.__doc__ = cls.__doc__ or cls.__name__  # or one would be made from the signature
    dataclass(made, eq=False, repr=False)
    compared = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))
    made.__eq__ = lambda self, other: compared(self) == compared(other) if type(other) is cls else NotImplemented
    made.__hash__ = lambda self: hash(compared(self))
    made.__repr__ = _written
    return cls


def remembered(function: Callable[[T], R]) -> Callable[[T], R]:
    """Like a `cached_property`, for a function of one frozen record that belongs to another layer. The result lives as
    long as the record, and is shared, so it must not be changed."""
    key = f"{function.__module__}.{function.__qualname__}"

    @wraps(function)
    def recall(record: T) -> R:
        known: dict[str, R] = record.__dict__
        if key not in known:
            known[key] = function(record)
        return known[key]

    return recall


def _written(self: Any) -> str:
    return f"{type(self).__name__}({', '.join(f'{each.name}={getattr(self, each.name)!r}' for each in fields(self))})"
