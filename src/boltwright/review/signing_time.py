"""When a record says that it was made, and a key's period of validity on that same clock."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen

_LIMIT = re.compile(r'\b(valid-after|valid-before)="(\d{8}|\d{12}|\d{14})(Z|UTC)?"', re.IGNORECASE)
_STAMP = "%Y%m%d%H%M%S"
_WEST, _EAST = timedelta(hours=-12), timedelta(hours=14)
_CLOCKS_DIFFER_BY = timedelta(minutes=10)
_YEARS = range(1971, 9999)  # that ssh-keygen takes


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0).astimezone()


def is_limited(line: str) -> bool:
    """A certificate has a period of its own."""
    return bool(_LIMIT.search(line)) or "cert-authority" in line.lower()


@frozen
class SigningTime:
    """From `first` to `last` on the signer's clock, which is between `west` and `east` of UTC."""

    first: datetime
    last: datetime
    west: timedelta
    east: timedelta

    @classmethod
    def at(cls, time: datetime) -> "SigningTime":
        clock, offset = time.replace(tzinfo=None), time.utcoffset() or timedelta()
        return cls(clock, clock, offset, offset)

    @classmethod
    def of(cls, record: Signoff) -> "SigningTime | None":
        """None if its date is none, or its time is not of that date."""
        with suppress(ValueError):
            day = datetime.strptime(record.date, "%Y-%m-%d")
            if day.year in _YEARS and not record.time:
                return cls(day, day + timedelta(days=1, seconds=-1), _WEST, _EAST)
            if day.year in _YEARS and (time := datetime.fromisoformat(record.time)).date() == day.date():
                return cls.at(time)
        return None

    @property
    def earliest(self) -> datetime:
        return (self.first - self.east).replace(tzinfo=UTC)

    @property
    def latest(self) -> datetime:
        return (self.last - self.west).replace(tzinfo=UTC)

    def is_before(self, time: datetime) -> bool:
        return self.latest + _CLOCKS_DIFFER_BY < time

    @property
    def is_in_future(self) -> bool:
        return self.earliest - _CLOCKS_DIFFER_BY > now()

    def applied_to(self, line: str) -> tuple[str, str]:
        """The signers' line with its limits on the signer's clock, and the time at which to judge it, if any."""
        if "cert-authority" in line.lower() and self.west == self.east and self.east:
            return SigningTime.at(self.earliest).applied_to(line)  # a certificate's period is in UTC
        time = self.first

        def on_clock(found: re.Match[str]) -> str:
            nonlocal time
            is_start = found[1].lower() == "valid-after"
            try:
                limit = datetime.strptime(found[2].ljust(14, "0"), _STAMP)
            except ValueError:
                return found[0]  # ssh-keygen says what is wrong with it
            if found[3] and limit.year in _YEARS:
                limit += self.west if is_start else self.east
            has_begun = limit <= (now().astimezone(timezone(self.west)) if found[3] else now()).replace(tzinfo=None)
            if is_start and has_begun:
                time = max(time, min(limit, self.last))
            return f'{found[1]}="{limit.strftime(_STAMP)}"'

        return _LIMIT.sub(on_clock, line), time.strftime(_STAMP) * is_limited(line)
