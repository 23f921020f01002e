"""Adds a record to a case's sign-off file."""

import datetime
import errno
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from filelock import FileLock, Timeout

from boltwright.case.signoffs import HEADER, Signoff, read_signoffs, signoff_file
from boltwright.engine.calculation import Calculation
from boltwright.errors import InputError, Location
from boltwright.files.output import write_atomically
from boltwright.files.text import decode, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES
from boltwright.review import signing_time, ssh
from boltwright.review.proof import judgement
from boltwright.review.review import Review
from boltwright.review.rule_change import Results
from boltwright.rulebook.editions import todays_name

_LOCK_WAIT = 120  # seconds; someone may be typing a key's passphrase


class KeyLists(Protocol):
    """A case or a project."""

    @property
    def allowed_signers(self) -> Path | None: ...

    @property
    def revoked_keys(self) -> tuple[Path, ...]: ...


class Refused(Exception):
    def __init__(self, reasons: list[str]) -> None:
        super().__init__(" ".join(reasons))
        self.reasons = reasons


def sign(calculation: Calculation, role: str, name: str, decision: str, comment: str, key: Path | None) -> Review:
    """Returns the review as it stands with the new record."""
    path = signoff_file(calculation.case.named_files[0].path)
    with locked([path]):
        earlier = records_in(path)
        review = with_records(Review(calculation), earlier)
        if reasons := review.approval.refusals(role, name, decision, key is not None):
            raise Refused(reasons)
        unsigned = record_of(review, role, name, decision, comment)
        [record] = with_signatures([(unsigned, calculation.case)], key)
        append(path, record)
    return with_records(review, (*earlier, record))


@contextmanager
def locked(paths: Iterable[Path]) -> Iterator[None]:
    """All take their locks in one order, so no two wait for each other. The system frees a killed process's locks."""
    with ExitStack() as locks:
        for path in sorted({each.parent.resolve() / each.name for each in paths}, key=Path.as_posix):
            try:
                locks.enter_context(FileLock(path.with_name(f".{path.name}.lock"), timeout=_LOCK_WAIT))
            except Timeout:
                remedy = "Someone else is signing it. Try again when they have finished."
                raise InputError.at(Location(str(path)), "cannot be locked", remedy) from None
            except OSError as error:
                remedy = "Raise 'ulimit -n'." if error.errno == errno.EMFILE else "Check the folder's permissions."
                raise InputError.at(Location(str(path)), f"cannot be locked: {error}", remedy) from None
        yield


def records_in(path: Path) -> tuple[Signoff, ...]:
    return read_signoffs(path) if path.exists() else ()


def with_signatures(records: Sequence[tuple[Signoff, KeyLists]], key: Path | None) -> list[Signoff]:
    """Each record comes with the lists that will judge it."""
    if key is None:
        return [record for record, _ in records]
    time = signing_time.now()
    timed = [replace(record, date=time.date().isoformat(), time=time.isoformat()) for record, _ in records]
    signatures = ssh.signed([record.signed_bytes() for record in timed], key)
    signed = [replace(record, signature=each) for record, each in zip(timed, signatures, strict=True)]
    tried = {(by.allowed_signers, by.revoked_keys): record for record, (_, by) in zip(signed, records, strict=True)}
    if reasons := [reason for lists, record in tried.items() if (reason := _bar_to(record, *lists))]:
        raise Refused(list(dict.fromkeys(reasons)))
    return signed


def _bar_to(record: Signoff, signers: Path | None, revoked: Sequence[Path]) -> str:
    found = judgement(record, (), signers, revoked)
    bars = {
        "wrong_key": f"{signers} does not list this key for {record.name}. {found.remark}",
        "out_of_time": f"This key is not valid today. {found.remark.partition(' It is judged')[0]}",
        "revoked": "This key is revoked.",
        "unchecked": f"The signature would be unverified. {found.remark}",
        "broken": "ssh-keygen does not accept the signature that it made.",
    }
    return bars.get(found.proof, "").strip()


def append(path: Path, record: Signoff) -> None:
    """The caller holds the lock. The file is replaced in one step."""
    write_atomically(path, (_text_to_add_to(path, records_in(path)) + record.as_yaml()).encode())


def _text_to_add_to(path: Path, earlier: tuple[Signoff, ...]) -> str:
    """The file as it is, unless an editor has laid it out so that a record cannot follow."""
    text = decode(read_bytes(path, MAX_YAML_BYTES), str(path)).rstrip() + "\n" if earlier else ""
    as_written = (
        "\nrecords:\n" in text
        and text.count("\n  - role: ") == len(earlier)
        and "\nformat:" not in text.partition("\nrecords:")[2]
    )
    return text if as_written else HEADER + "".join(record.as_yaml() for record in earlier)


def with_records(review: Review, records: tuple[Signoff, ...]) -> Review:
    case = review.calculation.case
    return review if records == case.signoffs else review.with_case(replace(case, signoffs=records))


def record_of(review: Review, role: str, name: str, decision: str, comment: str) -> Signoff:
    return Signoff(
        role=role,
        name=name,
        date=datetime.date.today().isoformat(),
        decision=decision,
        fingerprint=review.snapshot["fingerprint"],
        comment=comment,
        revision=review.calculation.case.document.get("revision", ""),
        steps={step: each["fingerprint"] for step, each in review.snapshot["steps"].items() if each["fingerprint"]},
        waived={check: each.result for check, each in review.waivers.items() if each.result},
        edition=todays_name(),
        case=review.signed_content.case_fingerprint,
        **Results.of(review.calculation).as_recorded(),
    )
