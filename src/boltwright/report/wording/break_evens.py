"""What happens as one input moves, and how that was found."""

from collections.abc import Callable

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals
from boltwright.report.wording.inline import with_symbols
from boltwright.report.wording.ranges import held_words
from boltwright.report.wording.readings import Readings
from boltwright.review.audit import Assumption, Audit
from boltwright.review.break_even import Flip
from boltwright.review.scenarios import is_column
from boltwright.review.stops import Stop
from boltwright.units.display import Shown, show_apart
from boltwright.units.unit import NO_UNIT

_MOST_NEEDS = 3
_AT_ONCE = 1e-4  # a change that the search cannot tell from none


@frozen
class Event:
    sentence: str
    what: str  # the sentence's two halves, in English
    where: str


def events(assumption: Assumption, is_failing: bool, units: str, printed: Callable[[Shown], str]) -> list[Event]:
    """The nearest first. They are HTML if that is what `printed` gives."""
    points = sorted(assumption.points, key=lambda each: float(f"{abs(each.setting - assumption.today):.3g}"))
    found = []
    for point in points:
        setting = _setting(assumption, point, units, printed)
        remarks = [_("by a jump")] if _is_jump(assumption, point) else []
        remarks += [_("as a change of the drawing")] if assumption.changes_drawing else []
        comma = Markup(", ") if isinstance(setting, Markup) else ", "
        sentence = comma.join([_sentence(point, is_failing, setting), *remarks])
        what = _sentence(point, is_failing, "").removesuffix(" at ")
        found.append(Event(sentence, what, comma.join([setting, *remarks])))
    return found


def _sentence(point: Flip | Stop, is_failing: bool, setting: str) -> str:
    if isinstance(point, Flip) and is_failing:
        return _("{check} passes at {setting}", check=point.check, setting=setting)
    if isinstance(point, Flip):
        return _("{check} fails at {setting}", check=point.check, setting=setting)
    inputs = ", ".join(point.needs[:_MOST_NEEDS])
    if len(point.needs) > _MOST_NEEDS:
        return _("needs {inputs} and more at {setting}", inputs=inputs, setting=setting)
    if point.needs:
        return _("needs {inputs} at {setting}", inputs=inputs, setting=setting)
    if lost := [*point.checks, *(gap.key for gap in point.gaps)]:
        return _("the method no longer gives {result} at {setting}", result=lost[0], setting=setting)
    return _("the method no longer gives a result at {setting}", setting=setting)


def _is_at_once(assumption: Assumption, point: Flip | Stop) -> bool:
    lands = isinstance(point, Flip) and point.lands
    return not (assumption.today or lands) and abs(point.setting) < 1e-6 * assumption.value.rule.unit.factor


def _is_jump(assumption: Assumption, point: Flip | Stop) -> bool:
    return isinstance(point, Flip) and not (point.lands or assumption.is_whole or _is_at_once(assumption, point))


def _setting(assumption: Assumption, point: Flip | Stop, units: str, printed: Callable[[Shown], str]) -> str:
    if _is_at_once(assumption, point):
        return _("any value above zero") if point.setting > 0 else _("any value below zero")
    if isinstance(point, Stop) and abs(assumption.change(point)) < _AT_ONCE:
        return _("any higher value") if point.setting > assumption.today else _("any lower value")
    unit, column = assumption.value.rule.unit, is_column(assumption.value)
    shown = show_apart(assumption.today, point.setting, NO_UNIT if column else unit, units)[1]
    number = printed(Shown(f"{point.setting:.0f}", 0, NO_UNIT) if assumption.is_whole else shown)
    setting = _("{factor} times each load case's value", factor=number) if column else number
    change = assumption.change(point)
    if abs(change) >= 10 or unit.zero_point:
        return setting
    places = 1 if -1 < change < -0.99 else 0 if abs(change) >= 0.1 else 1 if abs(change) >= 0.001 else 4
    share = decimals(f"{100 * change:+.{places}f}")
    return setting + (f" ({share.replace('-', '−')}\u00a0%)" if isinstance(setting, Markup) else f" ({share} %)")


def method(audit: Audit, units: str, readings: Readings | None = None) -> str:
    """With `readings`, it is HTML with symbols."""
    scenarios = audit.scenarios
    sentences = [
        _("A break-even value is the nearest at which no check fails any more when that input alone changes.")
        if audit.is_failing
        else _("A break-even value is the nearest at which a check flips when that input alone changes.")
    ]
    if not audit.brief:
        sentences.append(_("It is searched up to 1000 times the value, within what is usual for that input."))
    if held := held_words(audit, units):
        sentences.append(_("Held as specified: {values}.", values=held))
    if scenarios.is_partial:
        sentences.append(
            _(
                "Of the {total} rows, the {varied} worst are varied; another may flip first.",
                total=audit.calculation.row_count,
                varied=len(scenarios.rows),
            )
        )
    if scenarios.held:
        sentences.append(
            _("Held at their values, since they add up all rows: {names}.", names=", ".join(scenarios.held))
        )
    if audit.calculation.case.distribution:
        sentences.append(_("The distribution over the pattern is held as it is."))
    text = " ".join(sentences)
    return in_prose(text, readings) if readings else text


def in_prose(text: str, readings: Readings) -> Markup:
    """A sentence for the terminal, with the symbols and units of a report."""
    return with_symbols(text.replace("*", "·").replace(" %", "\u00a0%"), readings)
