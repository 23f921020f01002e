"""The size in a designation: `M12x1.5x50`, `3/8-16 UNC x 1-1/2` or `#10-32`."""

import re
from fractions import Fraction

from boltwright.errors import Invalid
from boltwright.joints.reading import TAKEN, Reading
from boltwright.language.phrases import phrase

INCH = 25.4
_SIZE = r"[0-9]{1,4}(?:\.[0-9]{1,3})?(?![0-9]|\.[0-9])"
_TIMES = r"[ \0]*x ?"
METRIC = (
    rf"(?<![^\W_])M ?(?P<d>{_SIZE})(?P<with_second>{_TIMES}(?P<second>{_SIZE}))?(?:{_TIMES}(?P<third>{_SIZE}))?"
    r"(?: ?mm)?(?![^\W_])"
)
_INCHES = r"(?:[0-9]{1,2}[ -])?[0-9]{1,2}/[1-9][0-9]?|[0-9]{0,2}\.[0-9]{1,4}|[0-9]{1,2}"
_UNIFIED = (
    rf"(?<![\w./#])(?P<thread>(?:(?:#|No\.?) ?(?P<number>[0-9]{{1,2}})|(?P<d>{_INCHES})(?:\"| ?in)?)"
    r" ?- ?(?P<threads>[1-9][0-9]?(?:\.5|[ -]1/2(?= ?UN))?))(?![0-9/]|\.[0-9])"
    r"(?:[ -]?(?P<series>UNC|UNF|UNEF|UN)(?![A-WYZ]))?(?: ?- ?(?P<fit>[123][AB]))?"
    rf"(?:{_TIMES}(?:(?P<mm>{_SIZE} ?mm)|(?P<l>{_INCHES})(?![0-9/]|\.[0-9])(?: ?(?:inch(?:es)?|in\b\.?|\"))?))?"
)
_FIRST_NUMBERED, _NUMBER_STEP, _LAST_NUMBER = 0.060, 0.013, 12


def take_metric(reading: Reading) -> dict[str, str]:
    if not (match := reading.take(METRIC)):
        return {}
    groups = {"d": "d", "P": "second", "l": "third"}
    # No bolt is shorter than a third of its diameter, and no pitch is longer.
    if match["second"] and not match["third"] and float(match["second"]) > float(match["d"]) / 3:
        groups = {"d": "d", "l": "second"}
    groups = {name: group for name, group in groups.items() if match[group]}
    reading.spans |= {name: match.span(group) for name, group in groups.items()} | {"size": match.span()}
    if "P" in groups:
        reading.spans["P"] = match.end("second") - len(match["with_second"].rpartition(TAKEN)[2]), match.end("second")
    return {name: f"{match[group]} mm" for name, group in groups.items()}


def take_unified(reading: Reading) -> dict[str, str]:
    # In `grade 8 1/2-13`, the 8 is not a whole number of inches.
    masked = re.sub(r"(?i)\b(?:grade|gr\.?|class|SAE|J429) ?[0-9](?= )", lambda each: "_" * len(each[0]), reading.rest)
    if not (match := re.search(_UNIFIED, masked, re.IGNORECASE)):
        return {}
    reading.blank(match.span())
    reading.is_inch = True
    number, threads = match["number"], _inches(match["threads"])
    # 10-32 is size No. 10, but 1-8 is one inch: no thread of whole inches is as fine as a numbered one.
    if not number and match["d"].isdigit() and threads >= (56 if int(match["d"]) == 1 else 24):
        number = match["d"]
    if number and int(number) > _LAST_NUMBER:
        raise Invalid(f"there is no unified size No. {number}", f"The numbered sizes end at {_LAST_NUMBER}.")
    inches = {"d": _FIRST_NUMBERED + _NUMBER_STEP * int(number) if number else _inches(match["d"]), "P": 1 / threads}
    if match["l"]:
        inches["l"] = _inches(match["l"])
    inputs = {name: f"{INCH * size:.7g} mm" for name, size in inches.items()}
    inputs |= {"l": match["mm"]} if match["mm"] else {}
    inputs |= {"thread_series": match["series"].upper()} if match["series"] else {}
    if match["fit"] and match["fit"].startswith("1"):
        reading.remarks.append(loose_fit(match["fit"]))
    spans = {"d": "thread", "thread_series": "series", "l": "mm" if match["mm"] else "l"}
    reading.spans |= {name: match.span(group) for name, group in spans.items() if match[group]} | {"size": match.span()}
    if match["l"]:
        reading.spans["l"] = match.start("l"), match.end()
    return inputs


def loose_fit(tolerance: str) -> str:
    return phrase(
        "the tolerance class {tolerance} is not used. Its threads overlap less, so state their limits for stripping",
        tolerance=tolerance,
    )


def _inches(written: str) -> float:
    return float(sum(map(Fraction, re.split("[ -]", written))))


def millimetres(text: str) -> float:
    return float(text.removesuffix("mm"))


def written_thread(d: float, pitch: float) -> str:
    number = (d / INCH - _FIRST_NUMBERED) / _NUMBER_STEP
    is_numbered = abs(number - round(number)) < 1e-3 and 0 <= round(number) <= _LAST_NUMBER
    return f"{f'#{round(number)}' if is_numbered else written_inches(d)}-{round(INCH / pitch, 1):g}"


def written_inches(length: float) -> str:
    """Empty where it is no whole number of sixty-fourths."""
    if abs((count := length / INCH * 64) - round(count)) > 1e-3:
        return ""
    whole, part = divmod(Fraction(round(count), 64), 1)
    return "-".join(str(each) for each in (whole, part) if each)
