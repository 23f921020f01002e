"""Signs a project: one record in its own sign-off file, and one in that of each joint that lacks it."""

import datetime
import glob
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from boltwright.case.signoffs import SUFFIX, Signoff, signoff_file
from boltwright.errors import InputError, Location
from boltwright.frozen import frozen
from boltwright.project.changes import Changes
from boltwright.project.review import ProjectReview
from boltwright.review.approval import Approval
from boltwright.review.findings import findings_in, unclosed
from boltwright.review.people import person
from boltwright.review.signing import (
    KeyLists,
    Refused,
    append,
    locked,
    record_of,
    records_in,
    with_records,
    with_signatures,
)
from boltwright.rulebook.editions import todays_name


@frozen
class Signed:
    review: ProjectReview  # as it stands with the new records
    joints: Sequence[str]  # that got a record
    changes: Changes  # that this signature is the first in its role to cover
    lost: Sequence[str]  # the joints whose earlier records were gone


def sign(review: ProjectReview, role: str, name: str, decision: str, comment: str, key: Path | None) -> Signed:
    """Nothing is written until all is checked and signed. The project's own record comes last."""
    own_file, files = signoff_file(review.project.path), _signoff_files(review)
    with locked([own_file, *files.values()]):
        review = with_records_on_disk(review)
        reasons = review.approval.refusals(role, name, decision, key is not None)
        if (role, decision) == ("approver", "accept"):
            reasons += _findings_left_behind(review)
        if reasons:
            raise Refused(reasons)
        lacking = {
            joint: each
            for joint, each in review.reviews.items()
            if decision == "accept" and not _has_word(each.approval, role, name, key is not None)
        }
        unsigned: list[tuple[Signoff, KeyLists]] = [
            (record_of(each, role, name, decision, comment), each.calculation.case) for each in lacking.values()
        ]
        unsigned.append((_own_record(review, role, name, decision, comment), review.project))
        records = with_signatures(unsigned, key)
        for path, record in zip([*(files[joint] for joint in lacking), own_file], records, strict=True):
            append(path, record)
        signed = with_records_on_disk(review)
    unseen = _unseen_by(role, review)
    vanished = [joint for joint in unseen.removed if not _files_of_dropped(own_file.parent, joint)]
    return Signed(signed, list(lacking), unseen, [*review.approval.lost, *vanished])


def _signoff_files(review: ProjectReview) -> dict[str, Path]:
    files, owners = {}, {signoff_file(review.project.path).resolve(): review.project.path.name}
    for joint in review.project.joints:
        files[joint.name] = path = signoff_file(joint.case.named_files[0].path)
        if (owner := owners.setdefault(path.resolve(), joint.name)) != joint.name:
            cause = f"{owner} and {joint.name} would share this sign-off file"
            raise InputError.at(Location(str(path)), cause, "Rename one of them.")
    return files


def with_records_on_disk(review: ProjectReview) -> ProjectReview:
    """Someone may have signed since the files were read."""
    own_file, files = signoff_file(review.project.path), _signoff_files(review)
    reviews = {name: with_records(each, records_in(files[name])) for name, each in review.reviews.items()}
    joints = tuple(replace(joint, case=reviews[joint.name].calculation.case) for joint in review.project.joints)
    return ProjectReview(replace(review.project, joints=joints, signoffs=records_in(own_file)), reviews)


def _has_word(approval: Approval, role: str, name: str, with_key: bool) -> bool:
    """Whether another record would add nothing."""
    if approval.state == "stale" or (role == "approver" and approval.state != "approved"):
        return False
    return any(
        (each.record.role, person(each.record.name), each.record.decision) == (role, person(name), "accept")
        and (bool(each.record.signature) or not with_key)
        for each in approval.standing
    )


def _own_record(review: ProjectReview, role: str, name: str, decision: str, comment: str) -> Signoff:
    verdicts = {joint: each.calculation.verdict for joint, each in review.reviews.items()}
    return Signoff(
        role=role,
        name=name,
        date=datetime.date.today().isoformat(),
        decision=decision,
        fingerprint=review.fingerprint,
        comment=comment,
        revision=review.project.document.get("revision", ""),
        verdict=review.verdict,
        steps=review.signed_content.steps,
        edition=todays_name(),
        checks={joint: verdict for joint, verdict in verdicts.items() if verdict != "pass"},
        joints=review.signed_content.joints,
    )


def _since_last_word(role: str, review: ProjectReview) -> list[Changes]:
    """For the last acceptance in this role and each record after it; failing that, for every record."""
    records = [each.record for each in review.approval.entries if not each.is_void]
    own = [index for index, each in enumerate(records) if (each.role, each.decision) == (role, "accept")]
    found = (Changes.since(each, review.signed_content, review.briefs) for each in records[max(own, default=0) :])
    return [each for each in found if each]


def _unseen_by(role: str, review: ProjectReview) -> Changes:
    """A joint that came and went in the meantime counts as removed."""
    found = _since_last_word(role, review) or [Changes()]
    return replace(found[0], removed={name: was for each in found for name, was in each.removed.items()})


def _findings_left_behind(review: ProjectReview) -> list[str]:
    """Renaming a file, or dropping a joint from the list, must not get rid of its findings."""
    root, in_use = review.project.path.parent, [signoff_file(review.project.path), *_signoff_files(review).values()]
    dropped = {path for joint in _unseen_by("approver", review).removed for path in _files_of_dropped(root, joint)}
    orphans = {path for folder in {each.parent for each in in_use} for path in _orphans_in(folder)}
    own, reasons = {each.resolve() for each in in_use}, []
    for path in sorted(dropped | orphans):
        is_in_reach = review.project.allows_outside or path.resolve().is_relative_to(root.resolve())
        if is_in_reach and path.resolve() not in own and (left := unclosed(findings_in(records_in(path), None, ""))):
            reasons.append(
                f"{path} is no part of the project any more, but holds findings that are not closed: "
                f"{', '.join(str(each.id) for each in left)}. Close them. If its case or project was renamed, rename "
                "it too; if that is gone for good, delete it."
            )
    return reasons


def _files_of_dropped(root: Path, joint: str) -> list[Path]:
    """Its sign-off file may have been moved to another folder along with it."""
    path = signoff_file(root / joint)
    return [path] if path.is_file() else list(root.rglob(glob.escape(path.name)))


def _orphans_in(folder: Path) -> set[Path]:
    """The sign-off files beside which their case is missing."""
    claimed = {signoff_file(each) for each in folder.glob("*.[yY]*[mM][lL]")}
    return set(folder.glob(f"[!.]*{SUFFIX}")) - claimed
