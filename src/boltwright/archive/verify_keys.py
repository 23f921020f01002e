"""The receiver's own lists of keys, and what `verify` says of signatures that it cannot check."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from boltwright.archive.statement import Statement
from boltwright.case.model import Case
from boltwright.case.signers import refuse_misnamed_list
from boltwright.case.signoffs import REVOKED_KEYS
from boltwright.errors import InputError, Location
from boltwright.frozen import frozen
from boltwright.project.model import Project
from boltwright.review import ssh
from boltwright.review.approval import PROOF_WORDS
from boltwright.review.entry import PRESUMED

_Signed = TypeVar("_Signed", Case, Project)


@frozen
class OwnLists:
    allowed_signers: Path | None
    revoked_keys: tuple[Path, ...]

    @classmethod
    def of(cls, allowed_signers: Path | None, revoked_keys: Sequence[Path]) -> "OwnLists":
        for path in filter(None, (allowed_signers, *revoked_keys)):
            if not path.is_file():
                raise InputError.at(Location(str(path)), "there is no such file")
        if allowed_signers:
            refuse_misnamed_list(allowed_signers.parent)
        beside = [allowed_signers.with_name(REVOKED_KEYS)] if allowed_signers else []
        return cls(allowed_signers, (*revoked_keys, *filter(os.path.lexists, beside)))

    def applied_to(self, signed: _Signed) -> _Signed:
        """The receiver's signers replace the sender's. Revocations add up."""
        revoked = tuple(dict.fromkeys((*self.revoked_keys, *signed.revoked_keys)))
        return replace(signed, allowed_signers=self.allowed_signers or signed.allowed_signers, revoked_keys=revoked)


def unreadable_lists(*signed: Case | Project) -> list[Statement]:
    """Also where no record has a key: whoever keeps a list must learn that it does not work."""
    found = []
    for path in dict.fromkeys(path for each in signed for path in each.revoked_keys):
        try:
            ssh.revocations(path)
        except ssh.CannotCheck as error:
            found.append(Statement("revocations", "problem", f"Not checked: {error}."))
    return list(dict.fromkeys(found))


@contextmanager
def signatures_as_printed(results: bytes) -> Iterator[None]:
    """An honest report is not called altered because only one of two machines has ssh-keygen.

    It serves the comparison alone: the signatures are judged afresh after it.
    """
    lacked_one, had_one = (PROOF_WORDS[each].encode() in results for each in ("unchecked", "authenticated"))
    token = PRESUMED.set("sound" if not lacked_one else "" if had_one else "unchecked")
    try:
        yield
    finally:
        PRESUMED.reset(token)


def without_blame(statements: list[Statement], results: bytes) -> list[Statement]:
    """Which records are void decides the printed approval, and that takes a check of their signatures."""
    if b'"VOID: ' not in results or not any(PROOF_WORDS["unchecked"] in each.text for each in statements):
        return statements
    text = "Cannot be compared here: the report has a void record, and its signatures could not be checked."
    return [
        replace(each, text=text) if each.status == "problem" and each.subject in ("calculation", "pages") else each
        for each in statements
    ]
