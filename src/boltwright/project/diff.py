"""Compares two snapshots of a project: which joints came, went or changed, and what changed them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain
from pathlib import PurePosixPath
from typing import Any, Literal

from boltwright.files.text import MAX_ROWS
from boltwright.frozen import frozen
from boltwright.project.snapshot import ProjectSnapshot
from boltwright.review.diff import Diff, Pair, differ, flipped
from boltwright.review.fingerprint import digest
from boltwright.review.snapshot import PARTS_FROM_RULES, Snapshot

Kind = Literal["value", "catalogue", "loads", "pattern", "rule", "text", "other"]
_RUN = re.compile(r"([0-9]{1,12})-([0-9]{1,12})")
_BADNESS = {"incomplete": 1, "fail": 2}


def got_worse(old: str | None, new: str | None) -> bool:
    """Of verdicts, or of the statuses of a check."""
    return _BADNESS.get(new or "", 0) > _BADNESS.get(old or "", 0)


def highest_utilisation(side: Snapshot | None) -> float | None:
    known = (each["utilisation"] for each in side["checks"].values()) if side else ()
    return max((each for each in known if each is not None), default=None)


@frozen
class JointChange:
    name: str
    old_name: str
    old: Snapshot | None
    new: Snapshot | None

    @cached_property
    def diff(self) -> Diff | None:
        return Diff(self.old, self.new) if self.old and self.new else None

    @property
    def is_changed(self) -> bool:
        return self.diff is not None and not self.diff.is_empty

    @property
    def status(self) -> str:
        if self.diff is None:
            return "added" if self.new else "removed"
        return "changed" if self.is_changed else "unchanged" if self.name == self.old_name else "renamed"

    @property
    def verdicts(self) -> tuple[str | None, str | None]:
        return self.old["verdict"] if self.old else None, self.new["verdict"] if self.new else None

    @cached_property
    def flipped_checks(self) -> dict[str, Pair]:
        return {name: pair for name, pair in self.diff.checks.items() if flipped(pair)} if self.diff else {}

    @cached_property
    def worse_checks(self) -> list[str]:
        pairs = self.flipped_checks.items()
        return [name for name, (old, new) in pairs if got_worse(old.get("status"), new.get("status"))]

    @cached_property
    def shifts(self) -> dict[str, tuple[float, float]]:
        """The checks whose utilisation moved, with the old and the new one. The greatest rise comes first."""
        pairs = self.diff.checks.items() if self.diff else ()
        shares: dict[str, Any] = {name: (old.get("utilisation"), new.get("utilisation")) for name, (old, new) in pairs}
        moved = {name: (old, new) for name, (old, new) in shares.items() if None not in (old, new) and differ(old, new)}
        return dict(sorted(moved.items(), key=lambda each: (each[1][1] < each[1][0], -abs(each[1][1] - each[1][0]))))

    @property
    def is_worse(self) -> bool:
        return got_worse(*self.verdicts) or bool(self.worse_checks)

    @property
    def urgency(self) -> tuple[object, ...]:
        """Sorts what got worse to the front. A removed joint follows, as its verdict no longer counts."""
        old, new = highest_utilisation(self.old), highest_utilisation(self.new)
        return (
            not got_worse(*self.verdicts),
            not self.is_worse,
            self.status != "removed",
            self.status == "unchanged",
            -_BADNESS.get(self.verdicts[1] or "", 0),
            0 if old is None or new is None else round(old - new, 9),
        )


@frozen
class Effect:
    """What one cause does to one joint."""

    joint: JointChange
    keys: tuple[str, ...]  # the cause, as the joint's own comparison names it
    checks: tuple[str, ...]  # those that it reaches, and whose status changed
    decides: bool  # it has a part in a change of the verdict
    shifted: str  # of the checks that it reaches, the first of the joint's `shifts`


@frozen
class Cause:
    kind: Kind
    name: str
    file: str  # from the project's folder; empty where that is not known, or for what is built in
    effects: tuple[Effect, ...]

    @property
    def is_shared(self) -> bool:
        return len(self.effects) > 1 or self.file not in ("", self.effects[0].joint.name)

    @property
    def urgency(self) -> tuple[object, ...]:
        return (
            not any(each.decides and got_worse(*each.joint.verdicts) for each in self.effects),
            -sum(len(set(each.checks) & set(each.joint.worse_checks)) for each in self.effects),
            self.kind == "text",
            -len(self.effects),
        )


@frozen
class CoverageChange:
    """Of one shared table or solver's file."""

    file: str
    what: str  # rows, sheets, elements or subcases
    under: str  # what they have in common
    untaken: list[str]  # newly, like the two below
    twice: list[str]
    settled: list[str]  # was untaken or taken twice, and no longer is
    left_by: list[str]  # the removed joints that drew on the file


@frozen
class ProjectDiff:
    old: ProjectSnapshot
    new: ProjectSnapshot

    @cached_property
    def joints(self) -> list[JointChange]:
        """What got worse comes first."""
        old, new = self.old["joints"], self.new["joints"]
        former = _former_names(old, new)
        found = [
            JointChange(name, former.get(name, name), old[former[name]] if name in former else None, side)
            for name, side in new.items()
        ]
        kept = set(former.values())
        found += [JointChange(name, name, side, None) for name, side in old.items() if name not in kept]
        return sorted(found, key=lambda each: each.urgency)

    def earlier(self, name: str) -> Snapshot | None:
        """What a joint's own chapter is set against."""
        old = next((each.old for each in self.joints if each.name == name and each.new), None)
        return old and old | {"label": self.old["label"]}

    @cached_property
    def parts(self) -> dict[str, Pair]:
        """The project's own text."""
        old, new = self.old["parts"], self.new["parts"]
        pairs = {name: (old.get(name, {}), new.get(name, {})) for name in {**new, **old}}
        return {name: pair for name, pair in pairs.items() if pair[0].get("meaning") != pair[1].get("meaning")}

    @cached_property
    def causes(self) -> list[Cause]:
        effects: dict[_Identity, list[Effect]] = defaultdict(list)
        for joint in (each for each in self.joints if each.is_changed):
            for identity, effect in _effects(joint):
                effects[identity].append(effect)
        found = (Cause(kind, name, file, tuple(each)) for (kind, name, file, _), each in effects.items())
        return sorted(found, key=lambda each: each.urgency)

    @cached_property
    def coverage(self) -> list[CoverageChange]:
        old, new = ([_names(side["coverage"][key]) for key in ("untaken", "twice")] for side in (self.old, self.new))
        removed = [(each.name, each.old["files"]["loads"]) for each in self.joints if each.old and not each.new]
        in_use = {each["files"]["loads"] for each in self.new["joints"].values()}
        found = []
        for place in {**new[0], **new[1], **old[0], **old[1]}:
            (file, what, under), before, now = place, [each[place] for each in old], [each[place] for each in new]
            untaken, twice = map(_beyond, now, before)
            # What is left of a file that no joint reads is not known, so nothing of it counts as settled.
            settled = _beyond(before[0] + before[1], now[0] + now[1]) if file in in_use else []
            left_by = [name for name, loads in removed if untaken and loads == file]
            if untaken or twice or settled:
                found.append(CoverageChange(file, what, under, untaken, twice, settled, left_by))
        return found

    @property
    def is_empty(self) -> bool:
        return not (self.parts or self.coverage or any(each.status != "unchanged" for each in self.joints))


def _names(parts: list[dict[str, Any]]) -> dict[tuple[str, str, str], list[str]]:
    """By file, kind and what they have in common, with each run of numbers written out."""
    found: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for part in parts:
        runs = [_RUN.fullmatch(name) if len(part["names"]) < part["count"] else None for name in part["names"]]
        spans = [
            range(int(run[1]), int(run[2]) + 1) if run else [name]
            for run, name in zip(runs, part["names"], strict=True)
        ]
        is_whole = sum(map(len, spans)) == part["count"] <= MAX_ROWS
        # Of very many rows, only the first are named. The rest stand as one name, which changes with them.
        rest = [f"… ({part['count']} in all, {part.get('mark', '')[:8]})"] * (len(part["names"]) < part["count"])
        under = ", ".join(filter(None, (part.get("sheet"), part.get("under"))))
        found[part["file"], part["kind"], under] += map(str, chain(*spans)) if is_whole else [*part["names"], *rest]
    return found


def _beyond(these: list[str], those: list[str]) -> list[str]:
    known = set(those)
    return [each for each in dict.fromkeys(these) if each not in known]


def _former_names(old: dict[str, Snapshot], new: dict[str, Snapshot]) -> dict[str, str]:
    """A joint under a new name is known by its content, else by its title, its file's name or its own inputs."""
    former = {name: name for name in new if name in old}
    marks: list[Callable[[str, Snapshot], object]] = [
        lambda name, side: side["fingerprint"],
        lambda name, side: side["parts"].get("title", {}).get("meaning"),
        lambda name, side: PurePosixPath(name).name,
        _own_inputs,
    ]
    for index, mark in enumerate(marks):
        alike: dict[object, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for name in _beyond(list(old), list(former.values())):
            alike[mark(name, old[name])][0].append(name)
        for name in _beyond(list(new), list(former)):
            alike[mark(name, new[name])][1].append(name)
        for shared, (gone, come) in alike.items():
            if shared and (index == 0 or len(gone) == len(come) == 1):
                former |= dict(zip(come, gone, strict=False))
    return former


def _own_inputs(name: str, side: Snapshot) -> str:
    """With the rows that it takes, which alone tell two joints of one kind apart."""
    own = {
        key: side["symbols"][key]["stated"]["meaning"] for key, file in side["files"]["values"].items() if file == name
    }
    return digest([own, side["parts"].get("loads"), side["parts"].get("title")]) if own else ""


_Identity = tuple[Kind, str, str, str]  # kind, name and file; and what it went from and to, where that may differ


def _effects(joint: JointChange) -> Iterator[tuple[_Identity, Effect]]:
    assert joint.diff
    keys: dict[_Identity, list[str]] = defaultdict(list)
    for key, identity in _changes(joint, joint.diff):
        keys[identity].append(key)
    reaching = {check: set(joint.diff.causes(check)) for check in joint.flipped_checks}
    traced = {key for each in keys.values() for key in each if any(key in causes for causes in reaching.values())}
    if not keys or (not traced and reaching and all(kind == "text" for kind, *_ in keys)):
        keys["other", "", "", ""] = []
    for identity, own in keys.items():
        checks = tuple(check for check, causes in reaching.items() if causes.intersection(own))
        # Where no change can be traced to a check, any that is more than words may be the one.
        has_part = bool(checks) if traced else identity[0] != "text"
        if traced and joint.worse_checks and got_worse(*joint.verdicts):
            has_part = bool(set(checks) & set(joint.worse_checks))
        shifted = next((check for check in joint.shifts if set(joint.diff.causes(check)).intersection(own)), "")
        yield identity, Effect(joint, tuple(own), checks, has_part and len(set(joint.verdicts)) == 2, shifted)


def _changes(joint: JointChange, diff: Diff) -> Iterator[tuple[str, _Identity]]:
    """Each change of a joint, under the name that `Diff.causes` gives it."""
    old, new = diff.old["files"], diff.new["files"]

    def file_of(before: str | None, now: str | None) -> str:
        # To state a shared value oneself, or to cease to, is a change of one's own.
        return joint.name if before == joint.old_name or now == joint.name else now or before or joint.name

    loads: _Identity = ("loads", "", file_of(old["loads"], new["loads"]), "")
    for key, pair in diff.inputs.items():
        stated = [each.get("stated", {}) for each in pair]
        if any(each.get("column") for each in stated):
            yield key, loads
            continue
        # What a designation stands for is one change with it.
        lead = next((each["implied_by"] for each in reversed(stated) if each.get("implied_by") in diff.inputs), key)
        states = digest([each.get("stated", {}).get("meaning") for each in diff.inputs[lead]])
        yield key, ("value", lead, file_of(old["values"].get(lead), new["values"].get(lead)), states)
    for key in diff.catalogue:
        cell, file = new["cells"].get(key, (key, ""))
        yield f"catalogue {key}", ("catalogue", cell, file or old["cells"].get(key, ("", ""))[1], "")
    for key, pair in diff.rules.items():
        file = new["rules"].get(key) or old["rules"].get(key, "")
        yield f"rule {key}", ("rule", key, file, digest([each.get("rule") for each in pair]))
    for name, pair in diff.parts.items():
        states = digest([each.get("meaning") for each in pair])
        if name == "loads":
            yield name, loads
        elif name == "pattern" or name.startswith("bolt "):
            yield name, ("pattern", "", joint.name, "")
        elif name.startswith(("attestation ", "waiver ", "reported ")):
            yield name, ("value", name, joint.name, states)
        elif not name.startswith(PARTS_FROM_RULES):
            yield name, ("text", name, "", states)
        elif all(pair) and not (diff.inputs or diff.catalogue):  # otherwise it follows from those
            yield name, ("rule", name, "", states)
