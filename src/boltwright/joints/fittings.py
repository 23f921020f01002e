"""The designations of nuts and washers: `ISO 4032-M12-8`, `Scheibe ISO 7089-12-200 HV`."""

import re

from boltwright.errors import Invalid, quoted
from boltwright.joints import sizes, words
from boltwright.joints.reading import IsGrade, Reading
from boltwright.language.phrases import phrase

_NUT = r"nuts?|hex(?:agon(?:al)?)?|(?:sechskant|6-?kt\.?)?-?muttern?|style ?1|typ ?1"
_KINDS_OF_NUT = r"flanged?|(?:sechskant)?flansch(?:muttern?)?|thin|jam|niedrige?|high|hohe|heavy"
_WASHER = (
    r"washers?|flat|plain|chamfered|(?:unterleg|u)?-?scheiben?|flache?|fase|(?:form|type) ?[AB]"
    r"|hardness|h[aä]e?rte(?:klasse)?"
)
_HARDNESS = r"(?<![\w.])(?:(?P<before>[0-9]{3}) ?HV|HV ?(?P<after>[0-9]{3}))(?!\w)"
_WASHER_SIZE = r"(?<![\w./])(?:[AB] ?)?(?<![AB](?=[1-5]\b(?!\.)))[0-9]{1,2}(?:\.[0-9])?(?![\w./])"


def nut_reading(text: str, is_grade: IsGrade = lambda _: False) -> Reading:
    reading = Reading.of(text)
    if words.take_finish(reading) + words.take_thread_words(reading):
        reading.remarks.append(
            phrase("a hot-dip galvanised nut is tapped oversize, and may carry less than its class says")
        )
    reading.take_standard("nut_standard")
    reading.bolt_size = sizes.take_metric(reading) or sizes.take_unified(reading)
    if "l" in reading.bolt_size:
        raise Invalid(f"{quoted(text)} has a length, which a nut has not", "Write it like ISO 4032-M12-8.")
    if (kinds := reading.take_words(_KINDS_OF_NUT)) and "nut_standard" not in reading.inputs:
        raise Invalid(f"{quoted(kinds[0])} does not give the nut's dimensions", "Name its product standard.")
    reading.take_words(_NUT)
    words.take_fillers(reading)
    reading.take_rest("nut_class")
    if not reading.inputs:
        raise Invalid(f"{quoted(text)} names neither a standard nor a class", "Write it like ISO 4032-8.")
    return reading


def washer_reading(text: str, is_grade: IsGrade = lambda _: False) -> Reading:
    reading = Reading.of(text)
    words.take_finish(reading)
    reading.take_standard("standard", part=r"(?:(?<=7093)|(?<=125))-[12](?![0-9/]|\.[0-9])")
    if "standard" not in reading.inputs and (astm := reading.take(r"(?:ASTM ?)?\b(F ?[0-9]{3}M?)\b")):
        reading.inputs["standard"] = f"ASTM {astm[1].upper().replace(' ', '')}"
    if "standard" not in reading.inputs and reading.take_words("SAE"):
        reading.inputs["standard"] = "SAE"
    if series := reading.take_words("narrow|regular|wide"):
        reading.inputs["standard"] = " ".join([reading.inputs.get("standard", "ASME B18.21.1"), *series])
    if hardness := reading.take(_HARDNESS):
        reading.inputs["hardness"] = f"{hardness['before'] or hardness['after']} HV"
    reading.take_words(_WASHER)
    reading.take_words("St")
    words.take_fillers(reading)
    reading.bolt_size = sizes.take_metric(reading)
    if not reading.bolt_size and (size := reading.take(r"(?<![\w./])([0-9]{1,2})/([1-9][0-9]?)\b\"?")):
        reading.bolt_size = {"d": f"{sizes.INCH * int(size[1]) / int(size[2]):.7g} mm"}
        reading.spans["size"] = size.span()
    if not reading.bolt_size and (size := reading.take(_WASHER_SIZE)):
        # ISO names the bolt's size, and DIN the hole.
        is_hole = reading.inputs.get("standard", "").startswith("DIN")
        reading.bolt_size = {"d_i" if is_hole else "d": re.sub(r"[^0-9.]", "", size[0]) + " mm"}
        reading.spans["size"] = size.span()
    reading.take_words("[AB]")
    reading.take_rest("kind")
    if reading.is_stainless:
        reading.inputs.setdefault("kind", "stainless")
    return reading


def without_size(reading: Reading) -> str:
    """Such a designation fits every bolt."""
    start, end = reading.spans["size"]
    return reading.rewritten({(len(reading.text[:start].rstrip(" -")), end): ""}).strip(" -")
