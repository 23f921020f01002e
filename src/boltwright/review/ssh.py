"""SSH signatures, made and checked by ssh-keygen as git has it done."""

import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from boltwright.errors import InputError, Location

NAMESPACE = "boltwright"
# "unlisted": the signature is whole, but no list of signers is at hand. "unchecked": ssh-keygen is not installed.
Proof = Literal["none", "authenticated", "unlisted", "unchecked", "wrong_key", "broken"]


def signed(messages: Sequence[bytes], key: Path) -> list[str]:
    """All in one call, so that a passphrase is asked for once."""
    with tempfile.TemporaryDirectory() as folder:
        names = [str(index) for index in range(len(messages))]
        for name, message in zip(names, messages, strict=True):
            Path(folder, name).write_bytes(message)
        command = ["ssh-keygen", "-Y", "sign", "-n", NAMESPACE, "-f", str(key.absolute()), *names]
        try:
            run = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        except OSError:
            remedy = "Install OpenSSH 8.2 or later."
            raise InputError.at(Location("--key"), "ssh-keygen was not found", remedy) from None
        if run.returncode:
            cause = run.stderr.decode(errors="replace").strip().splitlines()[-1:]
            raise InputError.at(Location(str(key)), f"cannot sign with this key: {''.join(cause)}")
        return [Path(folder, f"{name}.sig").read_text("ascii").strip() for name in names]


def proof(message: bytes, signature: str, name: str, allowed_signers: Path | None) -> Proof:
    if not signature:
        return "none"
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "signature")
        file.write_bytes(f"{signature}\n".encode(errors="replace"))

        def holds(*arguments: str) -> bool:
            command = ["ssh-keygen", "-Y", *arguments, "-n", NAMESPACE, "-s", str(file)]
            return not subprocess.run(command, input=message, capture_output=True, check=False).returncode

        try:
            if allowed_signers and holds("verify", "-f", str(allowed_signers.absolute()), "-I", name):
                return "authenticated"
            if not holds("check-novalidate"):
                return "broken"
            return "wrong_key" if allowed_signers else "unlisted"
        except OSError:
            return "unchecked"
        except ValueError:
            return "broken"
