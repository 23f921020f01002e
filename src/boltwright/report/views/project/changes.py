"""What a comparison of two revisions of a project shows."""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import chain

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.language.composing import sentences
from boltwright.language.phrases import counted, joined, phrase
from boltwright.language.speaking import decimals, of_rule, said
from boltwright.project.diff import Cause, Effect, JointChange, ProjectDiff, got_worse
from boltwright.report.views.diff import MOST_ROWS_SHOWN, Change, DiffView, Side, part_change, spoken
from boltwright.report.wording.inline import as_plain
from boltwright.report.wording.readings import percent
from boltwright.report.wording.stored import cause_name

# For each kind of cause: of one joint's own, and shared.
_SUBJECTS = {
    "value": (phrase("One value, {name}"), phrase("One shared value, {name}")),
    "catalogue": (phrase("One catalogue value, {name}"), phrase("One shared catalogue value, {name}")),
    "loads": (phrase("A change of the loads"), phrase("A change of the shared loads")),
    "pattern": (phrase("A change of the bolt pattern"),) * 2,
    "rule": (phrase("One rule, {name}"),) * 2,
    "text": (phrase("One text, {name}"), phrase("One shared text, {name}")),
    "other": (phrase("Another change of the rules or the catalogue"),) * 2,
}
_OUTCOME_OF_ONE = {
    "fail": phrase("which now fails"),
    "pass": phrase("which now passes"),
    "incomplete": phrase("which is now incomplete"),
}
_STATUSES = {
    "added": phrase("added"),
    "removed": phrase("removed"),
    "renamed": phrase("renamed"),
    "changed": phrase("changed"),
    "unchanged": phrase("unchanged"),
}


@frozen
class ChangeView:
    name: str
    symbol: Markup
    title: str
    old: Markup
    new: Markup
    old_text: str
    new_text: str
    remark: str
    remark_html: Markup


@frozen
class CheckView:
    name: str
    title: str
    old: str  # statuses
    new: str
    is_worse: bool


@frozen
class JointView:
    name: str
    old_name: str
    title: str
    status: str  # added, removed, renamed, changed or unchanged
    is_worse: bool
    old_verdict: str  # empty where the joint is absent
    new_verdict: str
    shifted: str  # the check that moved most; the highest is mostly the tightening, which hides the others
    old_utilisation: str
    new_utilisation: str
    checks: list[CheckView]  # whose status changed
    causes: list[str]  # of what got worse


@frozen
class CauseView:
    kind: str  # see project.diff.Kind
    name: str
    file: str
    is_shared: bool
    changes: list[ChangeView]
    lacks_rows: bool  # a side has not kept its table
    joints: list[JointView]
    outcomes: dict[str, list[str]]  # by the verdict that it leads to, the joints
    is_one_of_several: bool  # that lead to such a verdict

    @property
    def sentence(self) -> str:
        subject: str = phrase(_SUBJECTS[self.kind][self.is_shared], name=self.name)
        place = f" ({self.file})" if self.file and self.is_shared else ""
        subject = joined("", (subject, place, "," * bool(self.name)))
        if len(self.joints) > 1:
            effects = [_outcome(verdict, names) for verdict, names in self.outcomes.items()]
            start = phrase("{cause} changes {count} joints", cause=subject, count=len(self.joints))
        else:
            effects = [_OUTCOME_OF_ONE.get(verdict, _OUTCOME_OF_ONE["incomplete"]) for verdict in self.outcomes]
            start = phrase("{cause} changes {joint}", cause=subject, joint=self.joints[0].name)
        others = phrase("Other changes have a part in that.") if self.is_one_of_several else ""
        return sentences(joined("", (joined(", ", (start, *effects)), ".")), others)


def _outcome(verdict: str, joints: list[str]) -> str:
    count, names = len(joints), ", ".join(joints)
    if verdict == "fail":
        return counted("and {names} now fails", "and {names} now fail", count, names=names)
    if verdict == "pass":
        return counted("and {names} now passes", "and {names} now pass", count, names=names)
    return counted("and {names} is now incomplete", "and {names} are now incomplete", count, names=names)


@frozen
class CoverageView:
    file: str
    what: str
    under: str
    untaken: str
    twice: str
    settled: str
    left_by: list[str]


@frozen
class ChangesView:
    old: Side
    new: Side
    is_empty: bool
    counts: dict[str, int]  # of joints, by status
    joints: list[JointView]  # what got worse comes first, here and among the causes
    causes: list[CauseView]
    coverage: list[CoverageView]
    own_text: list[ChangeView]

    @property
    def span(self) -> str:
        return joined(" → ", (self.old.name, self.new.name))

    @property
    def status_words(self) -> dict[str, str]:
        return {status: said(word) for status, word in _STATUSES.items()}


def changes_view(diff: ProjectDiff, units: str) -> ChangesView:
    blamed: dict[str, list[str]] = {each.name: [] for each in diff.joints}
    deciding = Counter(each.joint.name for cause in diff.causes for each in cause.effects if each.decides)
    for cause in diff.causes:
        for each in cause.effects:
            if (each.decides and each.joint.is_worse) or set(each.checks) & set(each.joint.worse_checks):
                place = f" ({cause.file})" if cause.file and cause.is_shared else ""
                blamed[each.joint.name].append(said(cause_name(cause.name or cause.kind)) + place)
    return ChangesView(
        Side.of(diff.old),
        Side.of(diff.new),
        diff.is_empty,
        Counter(each.status for each in diff.joints),
        [_joint(each, each.flipped_checks, next(iter(each.shifts), ""), blamed[each.name]) for each in diff.joints],
        [_cause(each, units, deciding) for each in diff.causes],
        [
            CoverageView(
                each.file,
                each.what,
                each.under,
                _listed(each.untaken),
                _listed(each.twice),
                _listed(each.settled),
                each.left_by,
            )
            for each in diff.coverage
        ],
        [_change(part_change(name, pair)) for name, pair in diff.parts.items()],
    )


def _listed(names: list[str]) -> str:
    more = len(names) - MOST_ROWS_SHOWN
    return ", ".join(names[:MOST_ROWS_SHOWN]) + (f", … (+{more})" if more > 0 else "")


def _joint(joint: JointChange, checks: Collection[str], shifted: str, causes: list[str]) -> JointView:
    def check(name: str) -> CheckView:
        old, new = joint.flipped_checks[name]
        statuses = old.get("status", "absent"), new.get("status", "absent")
        return CheckView(name, of_rule((new or old)["title"]), *statuses, got_worse(*statuses))

    old, new = (decimals(percent(each)) for each in joint.shifts[shifted]) if shifted else ("", "")
    return JointView(
        joint.name,
        joint.old_name,
        (joint.new or joint.old or {})["title"],
        joint.status,
        joint.is_worse,
        joint.verdicts[0] or "",
        joint.verdicts[1] or "",
        shifted,
        old,
        new,
        sorted(map(check, checks), key=lambda each: not each.is_worse),
        causes,
    )


def _cause(cause: Cause, units: str, deciding: Counter[str]) -> CauseView:
    # Each joint shows its own rows of a shared table; any other cause is the same in all.
    shown = cause.effects if cause.kind == "loads" else cause.effects[:1]
    changes = list(dict.fromkeys(map(_change, chain(*(_changes(cause, each, units) for each in shown)))))
    decided = [each.joint for each in cause.effects if each.decides]
    verdicts = dict.fromkeys(each.verdicts[1] or "" for each in decided)
    return CauseView(
        cause.kind,
        said(cause_name(cause.name.removeprefix("define."))),
        cause.file,
        cause.is_shared,
        changes,
        cause.kind == "loads" and any(_lacks_rows(each.joint) for each in cause.effects),
        [_joint(each.joint, each.checks, each.shifted, []) for each in cause.effects],
        {verdict: [each.name for each in decided if each.verdicts[1] == verdict] for verdict in verdicts},
        any(deciding[each.name] > 1 for each in decided),
    )


def _lacks_rows(joint: JointChange) -> bool:
    return any(side and "loads" in side["parts"] and not side["loads"] for side in (joint.old, joint.new))


def _changes(cause: Cause, effect: Effect, units: str) -> Iterator[Change]:
    diff = effect.joint.diff
    assert diff
    view = DiffView(diff, units)
    if cause.kind == "loads" and (rows := view.rows()):
        yield from rows
    elif cause.kind == "catalogue":
        key = effect.keys[0].removeprefix("catalogue ")
        yield view.value(key, diff.catalogue[key])
    elif cause.kind == "rule" and cause.name in diff.rules:
        yield view.rule(cause.name, diff.rules[cause.name])
    elif cause.name in diff.inputs and cause.name in effect.keys:
        yield view.input(cause.name, diff.inputs[cause.name])
    else:
        for key in effect.keys:
            yield part_change(key, diff.parts[key]) if key in diff.parts else view.input(key, diff.inputs[key])


def _change(change: Change) -> ChangeView:
    sides = (change.old, change.new)
    (old, new), (old_text, new_text) = map(spoken, sides), map(as_plain, sides)
    name = change.name.removeprefix("define.")
    return ChangeView(
        name, change.symbol, change.title, old, new, old_text, new_text, change.remark, spoken([change.remark])
    )
