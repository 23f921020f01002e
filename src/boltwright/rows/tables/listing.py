"""Tells the rows of aligned text from what solvers print between them: page breaks, footers and further reports."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from boltwright.errors import Invalid, Location, Problems, quoted
from boltwright.language.phrases import phrase
from boltwright.rows.tables.aligned import phrases_of, widened, words_of
from boltwright.rows.tables.aligned_header import RULE, SAMPLE, Header, read_header
from boltwright.rows.tables.printed_numbers import is_number
from boltwright.rows.tables.raw import MAX_ERRORS_SHOWN, KindOf
from boltwright.rows.tables.reports import some_lines

_LONGEST_FOOTER = 30  # lines
# What a report is about. Where it changes, a heading starts another report, not another page.
_SUBJECT = re.compile(r"\s*(?:(?:ODB|Step|Frame): |Field Output reported at |(?:LOAD STEP|TIME) ?=)")
_BANNER = re.compile(
    r"\s*(?:\*{3,5} ?[A-Z]|\*{30,}\s*$|Field Output Report|Source [0-9]+\s*$|Loc [0-9]+ : |Output sorted by "
    r"|PRINT [A-Z]|THE FOLLOWING |STAT +(?:CURRENT|PREVIOUS|MIXED))|.*\bVERSION ?=.*\bCP ?="
)
_PAGE = re.compile(r"(?:^|\s\s|\f)\W*(?:page|seite) +[0-9]+(?: *(?:of|von|/) *[0-9]+)?\W*$", re.IGNORECASE)
_ANSYS_SUMMARY = re.compile(r"\s*(?:TOTAL|MINIMUM|MAXIMUM)(?: ABSOLUTE)? VALUES\s*")
_ANSYS_SUMMARY_ROW = re.compile(r"\s*(?:NODE|ELEM|VALUE)\b[-+.0-9E*\s]*")
_ABAQUS_SUMMARY = re.compile(r"\s*(?:Minimum|Maximum|Total)\s[-+.0-9E\s]*")
_ABAQUS_PLACE = re.compile(r"\s*(?:At (?:Node|Element)|Int Pt|Face)\s[0-9\s]*")
_NO_VALUE = re.compile(r"(?<!\S)(?:[-+]?(?:nan|inf\w*)|n\.?/?a\.?|no ?value|\*{3,}|#\S+|[-?])(?!\S)", re.IGNORECASE)


def is_solver_text(line: str) -> bool:
    return bool(_SUBJECT.match(line) or _BANNER.match(line))


class Listing:
    """The aligned text of a file whose header is at `index` among its lines."""

    def __init__(self, file: str, index: int, header: Header, kind_of: KindOf) -> None:
        self.file, self.index, self.header, self.kind_of = file, index, header, kind_of
        self.lines: Sequence[str] = ()
        self.headings: list[tuple[int, bool]] = []  # the line of each repetition, and whether a report starts there
        self._summaries: list[int] = []
        self._prose: list[int] = []
        self._is_abaqus = "@Loc" in header.lines[-1]

    def plain_part(self, text: str, body: slice) -> slice | None:
        """The body without its rule and its footer, if that is nothing but rows that can be split at their spaces."""
        first, last = body.start, body.stop
        while (end := text.find("\n", first, last)) >= 0 and (end == first or RULE.fullmatch(text, first, end)):
            first = end + 1
        for _ in range(_LONGEST_FOOTER):
            last = max(text.rfind("\n", first, last), first)
        if last == first or not self.header.grid.is_plain(text, slice(first, last)):
            return None
        above, ending = text.count("\n", 0, last) + 1, text[last + 1 : body.stop].split("\n")
        rows = list(self.rows([""] * above + ending, above))
        count = rows[-1][0] - above if rows else 0
        if [cells for _, cells in rows] != [line.split() for line in ending[:count] if line.strip()]:
            return None
        return slice(body.start, last + sum(len(line) + 1 for line in ending[:count]))

    def rows(self, lines: Sequence[str], start: int = 0) -> Iterator[tuple[int, list[str]]]:
        """Each row of the file's `lines`, with the number of its line."""
        self.lines, self.headings, self._summaries, self._prose = lines, [], [], []
        problems, grid = Problems(), self.header.grid
        heading = [line.split() for line in self.header.lines]
        has_numbers = any(self.kind_of(column.name) == "number" for column in self.header.columns)
        subject = before = self._subject(self.lines[: self.index])
        index, has_rows = start or self.index + len(heading), bool(start)
        is_apart, ended_at, has_ended, in_summary = False, 0, False, False
        while index < len(self.lines) and len(problems) < MAX_ERRORS_SHOWN:
            line = self.lines[index]
            index += 1
            if not line.strip() or RULE.fullmatch(line):
                is_apart = has_rows
            elif line.split() == heading[0] and self._repeats(index - 1, heading):
                self.headings.append((index, has_ended or subject != before))
                grid = read_header(self.lines[index - 1 : index + SAMPLE], self.kind_of).grid
                grid = grid if len(grid.headings) == len(self.header.columns) else self.header.grid
                index, before = index + len(heading) - 1, subject
                is_apart, ended_at, has_ended, in_summary = False, 0, False, False
            elif line.startswith("# ") and not re.search(r"\s\s[-+.]?[0-9]", line) and not self._is_row(line):
                continue
            elif _ANSYS_SUMMARY.fullmatch(line) or self._is_summary(index - 1, in_summary):
                self._summaries.append(index)
                ended_at, has_ended, in_summary = ended_at or index, True, True
            elif self._is_between_rows(line, is_apart or in_summary):
                subject = subject | self._subject([line])
                is_apart, in_summary = True, False
                ended_at = ended_at or (0 if _PAGE.search(line) and not _BANNER.match(line) else index)
            elif has_numbers and (is_apart or line.startswith("\f")) and self._is_prose(index - 1):
                self._prose.append(index)
                is_apart, ended_at = True, ended_at or index
            elif ended_at:
                cause = f"the table ends before line {ended_at}, but numbers follow without its headings"
                remedy = "Give each table a file of its own, or start a line of text with '# '."
                problems.add(Location(self.file, index), cause, remedy)
                break
            else:
                is_apart, has_rows = False, True
                try:
                    yield index, grid.cells(line.replace("\f", ""))
                except Invalid as error:
                    problems.add(Location(self.file, index), error.cause, error.remedy)
        problems.raise_if_any()

    def remarks(self) -> tuple[str, ...]:
        name, found = Path(self.file).name, []
        if self._summaries:
            found.append(
                phrase(
                    "{file}: the totals and extremes in {lines} are not loads.",
                    file=name,
                    lines=some_lines(self._summaries),
                )
            )
        # Text before a repeated heading is the top of a page.
        if prose := [line for line in self._prose if not self.headings or line > self.headings[-1][0]]:
            first = quoted(" ".join(self.lines[prose[0] - 1].split()))
            found.append(
                phrase(
                    "{file}: the text in {lines} is not read: {text}.", file=name, lines=some_lines(prose), text=first
                )
            )
        return tuple(found)

    @staticmethod
    def _subject(lines: Sequence[str]) -> dict[str, list[str]]:
        return {match[0].strip(): line.split() for line in lines if (match := _SUBJECT.match(line))}

    def _repeats(self, index: int, heading: list[list[str]]) -> bool:
        return [line.split() for line in self.lines[index : index + len(heading)]] == heading

    def _is_summary(self, index: int, in_summary: bool) -> bool:
        line, below = self.lines[index], "".join(self.lines[index + 1 : index + 2])
        if in_summary and (_ANSYS_SUMMARY_ROW.fullmatch(line) or _ABAQUS_PLACE.fullmatch(line)):
            return True
        return bool(
            _ABAQUS_SUMMARY.fullmatch(line) and (self._is_abaqus or in_summary or _ABAQUS_PLACE.fullmatch(below))
        )

    def _is_between_rows(self, line: str, is_apart: bool) -> bool:
        """A row may have an id like 'TIME=2', or a remark like 'page 3'."""
        if page := _PAGE.search(line):
            return "\f" in line or not any(map(is_number, line[: page.start()].split())) or bool(_BANNER.match(line))
        if not is_solver_text(line):
            return False
        cells = [phrase.text for phrase in phrases_of(words_of(widened(line)))]
        is_row = len(cells) == len(self.header.columns) and all(map(is_number, cells[1:]))
        return not is_row and (is_apart or line.lstrip().startswith("***") or line.startswith("\f"))

    def _is_row(self, line: str) -> bool:
        """A row that was commented out still has its numbers."""
        words = line.split()
        return len(words) == len(self.header.columns) and is_number(words[-1])

    def _is_prose(self, index: int) -> bool:
        line = self.lines[index]
        words = words_of(line)
        numbers = sum(is_number(word.text) for word in words)
        if not numbers and not re.search(r"(?<!\S)[-+]?[0-9][0-9.,]*[A-Za-z%°]", line):
            is_id = len(words) == 1 and bool(re.search("[0-9]", line))
            is_last = not "".join(self.lines[index + 1 : index + 2]).strip()
            is_row = is_last and len(phrases_of(words)) == len(self.header.columns)
            return not (is_id or is_row or _NO_VALUE.search(line))
        # The title of a page may hold a number. It stands below a banner or a form feed.
        above = next((each for each in reversed(self.lines[max(0, index - 3) : index]) if each.strip(" ")), "")
        is_title = "\f" in above + line or ("VERSION" in above and bool(_BANNER.match(above)))
        return is_title and not self._is_row(line) and len(phrases_of(words)) <= 2 and numbers < len(words) / 2
