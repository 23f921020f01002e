"""Bad input: what is wrong, where, and what to do about it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from boltwright.frozen import frozen

MAX_PROBLEMS = 300


@frozen
class Location:
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@frozen
class Problem:
    location: Location
    cause: str
    remedy: str = ""

    def __str__(self) -> str:
        return f"{self.location}: {self.cause}" + (f"\n    {self.remedy}" if self.remedy else "")


class InputError(Exception):
    """Everything that is wrong with a user's files, in `problems`."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__("\n".join(map(str, self.problems)))

    def __reduce__(self) -> tuple[type["InputError"], tuple[tuple[Problem, ...]]]:
        return type(self), (self.problems,)

    @classmethod
    def at(cls, location: Location, cause: str, remedy: str = "") -> "InputError":
        return cls([Problem(location, cause, remedy)])


class Invalid(Exception):
    """Raised by readers that see a piece of text but not the file it stands in."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy


class Problems:
    """Collects problems, so that the user sees all of them at once."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def __len__(self) -> int:
        return len(self._found)

    def add(self, location: Location, cause: str, remedy: str = "") -> None:
        self._record([Problem(location, cause, remedy)])

    def _record(self, problems: Iterable[Problem]) -> None:
        self._found.update(dict.fromkeys(problems))
        if len(self._found) >= MAX_PROBLEMS:
            file = next(reversed(self._found)).location.file
            cause = f"the limit of {MAX_PROBLEMS} errors is reached, so the rest was not examined"
            raise InputError(dict.fromkeys([*self._found, Problem(Location(file), cause)]))

    @contextmanager
    def at(self, location: Location, subject: str = "") -> Iterator[None]:
        """Records an error raised in the block and goes on after it."""
        try:
            yield
        except Invalid as error:
            self.add(location, f"{subject}: {error.cause}" if subject else error.cause, error.remedy)
        except InputError as error:
            self._record(error.problems)

    def raise_if_any(self) -> None:
        if self._found:
            raise InputError(sorted(self._found, key=lambda p: (p.location.file, p.location.line or 0)))


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A remedy that names the nearest known word, or all of them if they are few."""
    from difflib import get_close_matches

    words = list(dict.fromkeys(known))
    nearest = [word for word in words if word.casefold() == name.casefold()]
    nearest = nearest or get_close_matches(name[:80], words, n=1)
    if nearest:
        return f"Did you mean {' or '.join(map(repr, map(str, nearest)))}?"
    return f"Choose from: {', '.join(words)}." if 0 < len(words) <= 16 else otherwise


def quoted(text: str) -> str:
    """A user's text, short enough to stand in a message."""
    return f"'{text}'" if len(text) <= 70 else f"'{text[:67]}...'"
