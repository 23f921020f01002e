"""A case or a project as a git revision holds it."""

import copy
import subprocess
from pathlib import Path, PurePosixPath
from typing import IO

from boltwright.case.folder import CaseFolder
from boltwright.errors import InputError, Invalid, Location
from boltwright.files.output import write_atomically
from boltwright.files.text import file_within
from boltwright.rows.solvers.files import companions
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.sources import built_in_names

_CHECK_OUT = "Check the revision out into a folder, and compare with that."


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


class GitFolder(CaseFolder):
    """Copies each file that the case names out of the revision, into `scratch`. The working tree is not touched."""

    is_replay = True

    def __init__(self, named: str, scratch: Path, allow_outside: bool) -> None:
        """`named` is REVISION:PATH, the path from the current folder or from the top of the repository."""
        revision, _, written = named.partition(":")
        self.named, self.scratch = named, scratch.resolve()
        self.start = next(each for each in Path(written).absolute().parents if each.is_dir())
        self.start = Path(self._git("rev-parse", "--show-toplevel").decode().strip()).resolve()
        commit = self._git("rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}").decode().strip()
        listing = self._git("ls-tree", "-r", "-z", "--full-tree", commit).decode(errors="replace").split("\0")
        kinds = (line.split(None, 3) for line in listing if line and not line.startswith("100"))
        self.links = [self.scratch / name for *_, name in kinds]  # and submodules
        entries = (line.split(None, 3) for line in listing if line.startswith("100"))  # files, not links
        self.blobs = {
            self.scratch / name: blob for _, _, blob, name in entries if ".." not in PurePosixPath(name).parts
        }
        local = Path(written).resolve()
        options = [self.scratch / local.relative_to(self.start)] if local.is_relative_to(self.start) else []
        case_file = next((each for each in (*options, self.scratch / written) if each in self.blobs), None)
        if case_file is None:
            raise InputError.at(Location(named), "that revision has no such file")
        super().__init__(self._fetched(case_file), allow_outside)

    def _git(self, *arguments: str, into: IO[bytes] | int = subprocess.PIPE) -> bytes:
        try:
            command = ["git", "-C", str(self.start), *arguments]
            run = subprocess.run(command, stdout=into, stderr=subprocess.PIPE, check=False)
        except (OSError, ValueError):
            raise InputError.at(Location(self.named), "there is no such file, and git was not found") from None
        if run.returncode:
            cause = run.stderr.decode(errors="replace").strip().partition("\n")[0]
            raise InputError.at(
                Location(self.named), f"neither a file nor a git revision: {cause}", "Write it like HEAD~1:joint.yaml."
            )
        return run.stdout

    def _fetched(self, path: Path) -> Path:
        if (blob := self.blobs.get(path.resolve())) and not path.exists():
            write_atomically(path.resolve(), b"")
            with path.resolve().open("wb") as file:  # a solver's file may not fit into memory
                self._git("cat-file", "blob", blob, into=file)
        return path

    def path(self, name: str) -> Path:
        path = file_within(self.scratch, super().path(name))
        for link in (each for each in self.links if path.is_dir() and each.is_relative_to(path.resolve())):
            if _is_yaml(link) or not link.suffix:  # passing it over would shorten a project's list of joints
                raise Invalid(f"{link.name} is a link or a submodule, which is not read from git", _CHECK_OUT)
        for companion in companions(path):
            self._fetched(companion)
        return self._fetched(path)

    def file_if_there(self, name: str) -> Path | None:
        """Only lists of revoked keys are looked for above a case, and they do not matter to a comparison."""
        return None if name.startswith("../") else super().file_if_there(name)

    def fetch_yaml(self) -> None:
        """For what searches folders: a project for its joints, and a procedure for its rules."""
        for path in self.blobs:
            if _is_yaml(path) and path.is_relative_to(self.confined_to or self.scratch):
                self._fetched(path)

    def for_case(self, path: Path) -> CaseFolder:
        own = copy.copy(self)
        CaseFolder.__init__(own, self._fetched(path), self.confined_to is None)
        return own

    def yaml_files(self, folder: Path) -> list[Path]:
        return [self._fetched(each) for each in self.blobs if each.parent == folder and _is_yaml(each)]

    def directory(self, name: str) -> Path:
        return self.scratch  # templates do not matter to a comparison

    def procedure(self, name: str) -> Procedure:
        if name not in built_in_names():
            self.confined(self.root / self.from_case(name).replace("\\", "/"))
            self.fetch_yaml()
        return super().procedure(name)
