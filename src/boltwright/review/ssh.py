"""SSH signatures, made and checked by ssh-keygen as git has it done."""

import base64
import os
import re
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from boltwright.errors import InputError, Location
from boltwright.files.text import MEGABYTE, decode, read_bytes

NAMESPACE = "boltwright"
MAX_LIST_BYTES = 20 * MEGABYTE
_KRL_MARK = b"SSHKRL\n\0"
_KEY = re.compile(r"(?:sk-)?(?:ssh-(?:ed25519|rsa|dss)|ecdsa-sha2-nistp\d+)[\w@.-]{0,30}[ \t]+AAAA")
_BEFORE_A_KEY = re.compile(r"\s*(?:#|key:|sha1:|sha256:)?\s*", re.I)
_PATIENCE = 60  # seconds
_INSTALL = "Install OpenSSH 8.7 or later."
_CHATTER = ("@", "Signing file", "Write signature", "It is required", "This private key")


class CannotCheck(Exception):
    """Nothing is known of the signature, for better or worse."""


def signed(messages: Sequence[bytes], key: Path) -> list[str]:
    """All in one call, so that a passphrase is asked for once.

    They go in as files: unless standard input is the terminal, ssh-keygen on a desktop looks for a dialog program.
    """
    with tempfile.TemporaryDirectory() as folder:
        names = [str(index) for index in range(len(messages))]
        for name, message in zip(names, messages, strict=True):
            Path(folder, name).write_bytes(message)
        command = ["ssh-keygen", "-Y", "sign", "-n", NAMESPACE, "-f", str(key.absolute()), *names]
        try:
            run = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        except OSError as error:
            raise InputError.at(Location("--key"), _not_started(error), _INSTALL) from None
        files = [Path(folder, f"{name}.sig") for name in names]
        if not run.returncode and all(map(Path.exists, files)):
            return [each.read_text("ascii", "replace").strip() for each in files]
    if run.returncode <= 0 or not _said(run) or b"usage:" in run.stderr:
        raise InputError.at(Location("--key"), _failure(run), _INSTALL)
    remedy = "Run the command in a terminal, or add the key to ssh-agent." * ("passphrase" in _said(run))
    if "incorrect passphrase" in _said(run) and os.isatty(0):
        remedy = "Try again."
    raise InputError.at(Location(str(key)), f"cannot sign with this key: {_said(run)}", remedy)


def is_whole(message: bytes, signature: str) -> bool:
    """Whether the signature is one of this message, by whatever key."""
    return _refusal(["check-novalidate"], message, signature, {}) is None


def refusal(message: bytes, signature: str, name: str, signers: str, time: str) -> str | None:
    """None if the list `signers` lets the key sign for the name; else ssh-keygen's cause, which may be empty."""
    arguments = ["verify", "-f", "list", "-I", name.replace("\0", ""), *[f"-Overify-time={time}"] * bool(time)]
    return _refusal(arguments, message, signature, {"list": signers.encode()})


def is_revoked(signature: str, path: Path) -> bool:
    """The signature must be whole."""
    try:
        # The key follows six letters and a version; each string has its length before it.
        key = _string_at(base64.b64decode("".join(signature.split("-----")[2].split())), 10)
    except (ValueError, IndexError):
        raise CannotCheck("the key cannot be read from the signature") from None
    return _is_on(revocations(path), _string_at(key, 0) + b" " + base64.b64encode(key), path)


def revocations(path: Path) -> bytes:
    """The list as a KRL that ssh-keygen has read without complaint."""
    try:
        return _as_krl(read_bytes(path, MAX_LIST_BYTES), path)
    except InputError as error:
        raise CannotCheck(f"the revocation list {path.name} cannot be read: {error.problems[0].cause}") from None


@lru_cache(maxsize=8)
def _as_krl(content: bytes, path: Path) -> bytes:
    if content.startswith(_KRL_MARK):
        _is_on(content, b"ssh-ed25519 " + base64.b64encode(b"\0\0\0\x0bssh-ed25519\0\0\0\x20" + bytes(32)), path)
        return content
    with tempfile.TemporaryDirectory() as folder:
        run = _run_in(folder, ["-k", "-f", "krl", "list"], {"list": _one_key_a_line(decode(content, path.name))})
        if run.returncode or not Path(folder, "krl").exists():
            raise _unreadable(run, path)
        return Path(folder, "krl").read_bytes()


def _one_key_a_line(text: str) -> bytes:
    """A key that was appended to a file without a last line break would be taken for the comment of the one before."""

    def parted(key: re.Match[str]) -> str:
        before = text[text.rfind("\n", 0, key.start()) + 1 : key.start()]
        return key[0] if _BEFORE_A_KEY.fullmatch(before) else f"\n{key[0]}"

    return f"{_KEY.sub(parted, text)}\n".encode()


def _is_on(krl: bytes, key: bytes, path: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        run = _run_in(folder, ["-Q", "-f", "list", "key"], {"list": krl, "key": key + b"\n"})
    if (run.returncode, run.stdout.rpartition(b": ")[2].strip()) not in ((0, b"ok"), (1, b"REVOKED")):
        raise _unreadable(run, path)
    return bool(run.returncode)


def _unreadable(run: subprocess.CompletedProcess[bytes], path: Path) -> CannotCheck:
    if b"list" not in run.stderr or b"usage:" in run.stderr:
        return CannotCheck(f"the revocation list {path.name} was not read: {_failure(run)}")
    cause = re.sub(r"\S*\blist:(\d+)", r"line \1", _said(run)).replace(" file list", "")
    return CannotCheck(
        f"the revocation list {path.name} cannot be read ({cause}); it must be a KRL, or hold one public key a line"
    )


def _string_at(content: bytes, start: int) -> bytes:
    return content[start + 4 :][: int.from_bytes(content[start : start + 4], "big")]


def _refusal(arguments: list[str], message: bytes, signature: str, files: dict[str, bytes]) -> str | None:
    files = files | {"signature": f"{signature}\n".encode(errors="replace")}
    with tempfile.TemporaryDirectory() as folder:
        run = _run_in(folder, ["-Y", *arguments, "-n", NAMESPACE, "-s", "signature"], files, message)
    # The exit status alone tells neither a refusal from a crash, nor a success from a program that does nothing.
    if not run.returncode and b'Good "' in run.stdout:
        return None
    if run.returncode > 0 and b"Could not verify signature" in run.stdout and b"unsupported" not in run.stderr:
        return _said(run)
    raise CannotCheck(_failure(run))


def _run_in(
    folder: str, arguments: list[str], files: Mapping[str, bytes], message: bytes = b""
) -> subprocess.CompletedProcess[bytes]:
    for name, content in files.items():
        Path(folder, name).write_bytes(content)
    command, without_summer_time = ["ssh-keygen", *arguments], os.environ | {"TZ": "UTC0"}
    try:
        return subprocess.run(
            command,
            input=message,
            cwd=folder,
            env=without_summer_time,
            capture_output=True,
            check=False,
            timeout=_PATIENCE,
        )
    except OSError as error:
        raise CannotCheck(f"{_not_started(error)} (it comes with OpenSSH)") from None
    except subprocess.TimeoutExpired:
        raise CannotCheck(f"ssh-keygen gave no answer in {_PATIENCE} s") from None
    except ValueError:
        raise CannotCheck("the name cannot be passed to ssh-keygen") from None


def _not_started(error: OSError) -> str:
    if isinstance(error, FileNotFoundError):
        return "ssh-keygen was not found"
    return f"ssh-keygen cannot be run: {error.strerror}"


def _failure(run: subprocess.CompletedProcess[bytes]) -> str:
    if b"usage:" in run.stderr:
        return "ssh-keygen is too old"
    ending = f"it crashed with signal {-run.returncode}" if run.returncode < 0 else f"exit status {run.returncode}"
    return f"ssh-keygen does not work ({'; '.join(filter(None, [ending, _said(run)]))})"


def _said(run: subprocess.CompletedProcess[bytes]) -> str:
    lines = (each.strip().rstrip(".") for each in run.stderr.decode(errors="replace").splitlines())
    said = "; ".join(dict.fromkeys(each for each in lines if each and not each.startswith(_CHATTER)))
    return "".join(filter(str.isprintable, said))[:500]
