"""The English and German words around a size and a class. A word that is not here is refused, as it may matter."""

from boltwright.errors import Invalid, quoted
from boltwright.joints.reading import Reading
from boltwright.joints.sizes import loose_fit
from boltwright.language.phrases import phrase

_SCREW = r"(?:-?schrauben?)"
# Each with the heads that it fits. The first that is found decides: a countersunk socket screw is countersunk.
_HEADS = (
    (r"stud ?bolts?|studs?|stift-?schrauben?|stehbolzen|gewindebolzen", ("none",)),
    (rf"countersunk|csk|flat[ -]?head|FHCS|FHSCS|senk(?:kopf)?{_SCREW}|senkkopf", ("countersunk",)),
    (rf"button|BHCS|BHSCS|(?:linsen|halbrund|flach)(?:kopf{_SCREW}?|{_SCREW})", ("button",)),
    (rf"flanged?|(?:sechskant-?)?flansch{_SCREW}?", ("flange",)),
    (rf"SHCS|cap[ -]head|zylinder(?:kopf)?{_SCREW}|zylinderkopf", ("socket",)),
    (rf"socket|allen|(?:innensechskant|inbus){_SCREW}?", ("socket", "countersunk", "button")),
    (rf"hex(?:agon(?:al)?)?|HHCS|(?:sechskant|6-?kt\.?|skt\.?)(?:kopf)?{_SCREW}?", ("hex", "flange")),
)
_FULL_THREAD = (
    r"full(?:y)?[ -]thread(?:ed)?|threaded (?:up )?to (?:the )?head|vollgewinde"
    r"|gewinde bis (?:zum |ann[aä]e?hernd )?kopf"
)
_PART_THREAD = r"part(?:ial|ially|ly)?[ -]thread(?:ed)?|teilgewinde|schaft"
_HOT_DIP = (
    r"hot[ -]?dip(?:ped)?(?: galv(?:ani[sz]ed)?| zinc(?: coated)?)?|HDG|tZn|fvz|feuer-?verzinkt|feuerverz"
    r"|(?:(?:DIN )?EN )?ISO ?(?:10684|1461)|ASTM (?:A153|F2329)"
)
_COATING = (
    r"(?:(?:DIN )?EN )?ISO ?(?:4042|10683)|ASTM (?:B633|F1941)|(?:electro|mechanically)[ -]?galvani[sz]ed"
    r"|(?:(?:yellow|clear|blue|black|bright) )?zinc(?:[ -](?:nickel|flake|yellow))?|(?:electro-?)?plated|coated"
    r"|(?:cadmium|cad|nickel|silver|chrome)[ -]plated|black(?:[ -]oxide|ened)?|phosphated?|passivated|plain(?: finish)?"
    r"|self[ -]colou?r|BZP|ZP|geomet(?: ?(?:321|500)[AB]?)?|dacromet|delta[ -]?(?:protekt|tone)|oiled|waxed"
    r"|(?:galv(?:anisch|\.)? ?|gal ?|gelb |blau )?(?:verzinkt|verz|vz)|zinklamellen?(?:beschichtet)?|vernickelt"
    r"|versilbert"
    r"|phosphatiert|br[uü]e?niert|blank|schwarz|ge[oö]e?lt|passiviert|(?:gelb )?chromatiert|beschichtet"
    r"|(?:gal ?|Fe//?)?Zn(?:Ni)?(?: ?[0-9]{1,2}(?![.0-9]))?(?://?[A-Z][a-z0-9]?){0,2}"
    r"|flZn[a-z]{0,4}(?:[-/](?:[0-9]{3,4} ?h|nc|yc|L|TL))*"
    r"|[A-CE-HJ-NPR][1-9][A-HJ-NP-U](?<!A[1-8]L)(?<!B8[A-Z])(?<!B7M)(?<!L7M)(?!-[0-9]{2,3}\b)"  # the codes of ISO 4042
)
_QUANTITY = (
    r"(?:qty|quantity|anzahl|menge)[.:]? ?[0-9]{1,5}"
    r"|(?<![.-])[0-9]{1,5} ?(?:x|pcs?|pieces|off|ea|st[uü]e?ck|stk|st)"
)
_STAINLESS = r"stainless|SS|edelstahl|rostfrei|nichtrostend(?:er)?|inox|niro"
_FILLERS = (
    r"screws?|bolts?|cap|head(?:ed)?|with|and|to|per|acc(?:ording)?|long|lg|(?:alloy |carbon )?steel"
    r"|metric|right[ -]hand|RH"
    r"|coarse|thread|schrauben?|mit|und|nach|gem[aä]e?(?:ß|ss)|stahl|metrisch(?:e[ms])?|regelgewinde|rechtsgewinde"
)
_CLASS_STANDARDS = r"(?:(?:DIN )?EN )?ISO ?(?:898|3506)(?:-[12](?![.0-9]))?"
_USUAL_FITS = ("6g", "6h", "4h", "4g6g", "5g6g", "4h6h", "5h")


def take_finish(reading: Reading) -> list[str]:
    """Gives the words that say hot-dip galvanised. Other coatings act only through the friction, which is stated."""
    hot_dip = reading.take_words(_HOT_DIP)
    reading.take_words(f"{_CLASS_STANDARDS}|{_COATING}")
    if vague := reading.take_words(r"galvani[sz]ed|galv"):
        remedy = "Write 'hot-dip galvanised' or 'zinc plated': hot-dip galvanising weakens the thread."
        if not hot_dip:
            raise Invalid(f"{quoted(vague[0])} does not say which coating it is", remedy)
    return hot_dip


def take_thread_words(reading: Reading) -> list[str]:
    """These may stand inside the size, as in M12x1.5-6g-LH x 50. Gives the fits that are made for hot-dip coats."""
    if reading.take(r"[ -]?(?<![A-Z])(?:LH|left[ -]hand(?:ed)?|links(?:gewinde)?)(?![A-WYZ])"):
        reading.remarks.append(
            phrase("the thread is left-hand, which changes no result. The torque is applied anticlockwise")
        )
    if not (fit := reading.take(r"(?: ?- ?| )((?:[3-9][efgh]){1,2}|6a[xz])(?![A-WYZ0-9])")):
        return []
    if fit[1].lower() not in _USUAL_FITS:
        reading.remarks.append(loose_fit(fit[1]))
    return [fit[1]] if fit[1].lower().startswith("6a") else []


def take_bolt_description(reading: Reading) -> None:
    found = [heads for pattern, heads in _HEADS if reading.take_words(pattern)]
    reading.heads = found[0] if found else ()
    # "Hexagon socket" names the drive, so the last pattern goes with every other.
    if any(found[0][0] not in heads for heads in found if heads != _HEADS[-1][1]):
        raise Invalid(f"{quoted(reading.text)} describes two kinds of head", "Name one, or the product standard.")
    if reading.take_words(_FULL_THREAD):
        reading.inputs["l_g"] = "0 mm"
    if reading.take_words(_PART_THREAD) and "standard" not in reading.inputs:
        reading.remarks.append(
            phrase("it does not say how long the unthreaded shank is. State l_g, or the product standard")
        )
    if reading.take_words(r"fine(?: pitch)?|feingewinde") and "P" not in reading.inputs:
        raise Invalid(f"{quoted(reading.text)} names a fine thread, but not its pitch", "Write it like M12x1.5x50.")


def take_fillers(reading: Reading) -> None:
    reading.take_words(_QUANTITY)  # the loads say what one bolt carries
    reading.is_stainless = bool(reading.take_words(_STAINLESS))
    reading.take_words(_FILLERS)
