"""Signatures with real keys: their time, revocation, names, and machines on which they cannot be checked."""

import os
import select
import shutil
import subprocess
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest

from boltwright.case.signoffs import Signoff
from boltwright.review import signing_time, ssh
from boltwright.review.proof import judgement
from support import cli, result_of, write, write_rules

RULES = "inputs:\n  F: {title: Load, unit: kN}\nchecks:\n  load: {title: Load, require: F <= 9 kN, reference: Test}\n"
SIGNERS, REVOKED = Path("allowed_signers"), Path("revoked_keys")
NOON = "2020-06-15T12:00:00+09:00"


def keygen(*arguments):
    subprocess.run(["ssh-keygen", "-q", *arguments], check=True, capture_output=True)


@pytest.fixture(autouse=True)
def case(in_scratch_folder):
    for name in ("Ben", "Cy"):
        keygen("-t", "ed25519", "-N", "", "-f", name)
    write_rules(RULES)
    write("case.yaml", "procedure: ./rules\ninputs: {F: 1 kN}\n")
    allow()


def public(key):
    return Path(f"{key}.pub").read_text()


def allow(options=""):
    SIGNERS.write_text("".join(f"{name} {options} {public(name)}" for name in ("Ben", "Cy")))


def sign(role, name, file="case.yaml"):
    return cli("sign", file, "--role", role, "--name", name, "--key", name)


def approve(file="case.yaml"):
    assert [sign("checker", "Ben", file).status, sign("approver", "Cy", file).status] == [0, 0]


def record(when=NOON, name="Ben", role="checker"):
    unsigned = Signoff(role, name, when[:10], "accept", "f", time=when * ("T" in when))
    return replace(unsigned, signature=ssh.signed([unsigned.signed_bytes()], Path("Ben"))[0])


def judge(signed, *earlier):
    return judgement(signed, earlier, SIGNERS, [REVOKED] * REVOKED.exists())


@pytest.mark.parametrize(
    ("when", "options", "is_valid"),
    [
        (NOON, 'valid-before="202006151201"', True),
        (NOON, 'valid-before="202006151159"', False),
        (NOON, 'valid-before="202006150301Z"', True),
        (NOON, 'valid-before="202006150259Z"', False),
        (NOON, 'valid-after="202006150259Z"', True),
        (NOON, 'valid-after="202006150301Z"', False),
        ("2020-06-15", 'valid-before="20200615"', True),
        ("2020-06-15", 'valid-before="20200614235959"', False),
        ("2020-06-15", 'valid-after="202006151400",valid-before="202006151500"', True),
        ("2020-06-15", 'valid-after="20200616"', False),
        ("2020-06-15", 'valid-before="202006141100Z"', True),  # the 15th had begun at UTC+14
        ("2020-06-15", 'valid-before="202006140900Z"', False),
        ("2999-01-01", 'valid-after="29980101"', False),
        ("some day", 'valid-before="20200615"', False),
    ],
)
def test_a_key_is_judged_at_the_time_of_the_record(when, options, is_valid, monkeypatch):
    monkeypatch.setenv("TZ", "America/Los_Angeles")
    allow(options)
    found = judge(record(when))
    assert found.proof == ("in_time" if is_valid else "out_of_time")
    assert is_valid or "allowed_signers:1: key " in found.remark


def test_dates_out_of_order():
    check, approval = record("2021-01-01"), record(role="approver")
    assert (judge(approval, check).proof, "earlier than" in judge(approval, check).remark) == ("authenticated", True)
    assert "in the future" in judge(record("2999-01-01")).remark
    allow('valid-before="20200701"')
    assert (judge(approval).proof, judge(approval, check).proof) == ("in_time", "out_of_time")


def test_an_approval_outlasts_its_keys(monkeypatch):
    allow('valid-before="20210101"')
    assert "key has expired" in sign("checker", "Ben").out
    with monkeypatch.context() as then:
        then.setattr(signing_time, "now", lambda: datetime.fromisoformat(NOON))
        approve()
    run = cli("verify", "case.yaml")
    assert (run.status, "Approved." in run.out, "signer's own claim" in run.out) == (0, True, True)
    assert "signer's own claim" in cli("check", "case.yaml").out
    file = Path("case.signoff.yaml")
    file.write_text(file.read_text().replace("T12:", "T11:"))
    assert "altered" in cli("verify", "case.yaml").out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_list_saved_on_windows(encoding):
    SIGNERS.write_bytes(f'"Müller, A." {public("Ben")}'.replace("\n", "\r\n").encode(encoding))
    assert judge(record(name="Müller, A.")).proof == "authenticated"


@pytest.mark.parametrize(
    ("entry", "own", "others"),
    [
        ('"Müller, A."', "Müller, A.", ["Müller", "A.", "Müller, B."]),
        ('"A*"', "A*", ["Anna"]),
        ('"Wh?"', "Wh?", ["Who"]),
        ("Anna", "Anna", ["*", "Ann?", "Anna,Bo"]),
        ('"Anna "Ann" B"', 'Anna "Ann" B', ["Anna"]),
        ('"Anna B,anna@example.com"', "Anna B", ["Anna"]),
        ("*@example.com,!bo@example.com", "al@example.com", ["bo@example.com"]),
    ],
)
def test_a_name_matches_only_its_own_entry(entry, own, others):
    SIGNERS.write_text(f"{entry} {public('Ben')}", "utf-8")
    assert [judge(record(name=name)).proof for name in (own, *others)] == ["authenticated"] + ["wrong_key"] * len(
        others
    )


def test_a_certificate():
    keygen("-s", "Cy", "-I", "id", "-n", "Ben", "-V", "20200615020000Z:20200615040000Z", "Ben.pub")
    SIGNERS.write_text(f"* cert-authority {public('Cy')}")
    unsigned = replace(record(), signature="")
    signed = replace(unsigned, signature=ssh.signed([unsigned.signed_bytes()], Path("Ben-cert.pub"))[0])
    assert judge(signed).proof == "in_time"
    REVOKED.write_text(public("Cy"))
    assert judge(signed).proof == "revoked"


def test_a_faulty_line_is_named():
    SIGNERS.write_text(f"# Ours\nBen colour=red {public('Ben')}")
    found = judge(record())
    assert (found.proof, "allowed_signers:2: bad options" in found.remark) == ("unchecked", True)


def test_revocation_lists():
    signed = record()
    keygen("-k", "-f", "krl", "Ben.pub")
    krl = Path("krl").read_bytes()
    for content, proof in [
        (b"", "authenticated"),
        (public("Cy").encode(), "authenticated"),
        (f"# Stolen\r\n{public('Ben')}".encode("utf-16"), "revoked"),
        ((public("Cy").strip() + public("Ben")).encode(), "revoked"),
        (f"# Stolen{public('Ben')}".encode(), "revoked"),
        (f"key: {public('Ben')}".encode(), "revoked"),
        (f"# {public('Ben')}".encode(), "authenticated"),
        (krl, "revoked"),
        (krl[:-5], "unchecked"),
        (b"Ben's key\n", "unchecked"),
    ]:
        REVOKED.write_bytes(content)
        assert judge(signed).proof == proof
    run = cli("verify", "case.yaml")
    assert (run.status, "revoked_keys cannot be read (line 1" in run.out) == (1, True)
    assert cli("verify", "case.yaml", "--revoked-keys", "absent").status == 2


def test_a_list_that_notepad_has_renamed_is_not_passed_over():
    write("revoked_keys.txt", public("Ben"))
    run = cli("verify", "case.yaml")
    assert (run.status, "Name it revoked_keys." in run.err) == (2, True)


def test_signing_again_with_a_new_key_makes_up_for_a_revoked_one():
    approve()
    REVOKED.write_text(public("Ben"))
    assert cli("verify", "case.yaml").status == 1
    Path("Ben").unlink()
    keygen("-t", "ed25519", "-N", "", "-f", "Ben")
    allow()
    approve()
    assert cli("verify", "case.yaml").status == 0


def test_a_revoked_key_closes_no_finding():
    assert cli("finding", "add", "case.yaml", "--name", "Ben", "--text", "Why?", "--key", "Ben").status == 0
    assert cli("finding", "close", "case.yaml", "1", "--name", "Ben", "--key", "Ben").status == 0
    REVOKED.write_text(public("Ben"))
    assert result_of("case.yaml")["findings"][0]["status"] == "open"
    assert "This key is revoked." in sign("checker", "Ben").out


def test_a_subfolder_undoes_no_revocation(monkeypatch):
    write("project.yaml", "title: Press\njoints: [joints]\n")
    write("common.yaml", "procedure: ./rules\n")
    write("joints/a.yaml", "base: ../common.yaml\ninputs: {F: 1 kN}\n")
    shutil.copy(SIGNERS, "joints")
    write("joints/revoked_keys", "")
    approve("project.yaml")
    assert cli("verify", "project.yaml").status == 0
    assert cli("verify", "project.yaml", "--revoked-keys", "Cy.pub").status == 1
    REVOKED.write_text(public("Cy"))
    assert result_of("joints/a.yaml")["approval"] == "stale"
    monkeypatch.setenv("PATH", "")
    assert "Unverified" in cli("check", "project.yaml").out


@pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")
@pytest.mark.parametrize(
    ("script", "mode", "cause"),
    [
        (None, 0, "was not found"),
        ("exit 0", 0o644, "cannot be run"),
        ("exit 0", 0o755, "does not work"),
        ("exit 255", 0o755, "does not work"),
        ("kill -9 $$", 0o755, "crashed"),
        ("echo 'usage: ssh-keygen' >&2; exit 1", 0o755, "too old"),
    ],
)
def test_without_a_working_ssh_keygen(script, mode, cause, monkeypatch):
    approve()
    if script:
        write("bin/ssh-keygen", f"#!/bin/sh\n{script}\n")
        Path("bin/ssh-keygen").chmod(mode)
    monkeypatch.setenv("PATH", str(Path("bin").absolute()))
    run = cli("verify", "case.yaml")
    assert (run.status, cause in run.out, result_of("case.yaml")["approval"]) == (1, True, "unverified")
    assert not any(word in run.out for word in ("Approved", "VOID", "altered"))
    assert cause in cli("sign", "case.yaml", "--role", "approver", "--name", "Di").out
    assert sign("checker", "Ben").status == 2


def test_a_pdf_between_two_machines(monkeypatch):
    approve()
    REVOKED.write_text("")
    report = ("report", "case.yaml", "--format", "pdf", "--detail", "summary", "-o")
    cli(*report, "with")
    with monkeypatch.context() as bare:
        bare.setenv("PATH", "")
        cli(*report, "without")
        run = cli("verify", "with/case.pdf")
    assert (run.status, "Every page has the text" in run.out, "as recorded, and" in run.out) == (1, True, True)
    assert cli("verify", "without/case.pdf").status == 0
    REVOKED.write_text(public("Cy"))
    run = cli("verify", "with/case.pdf", "--allowed-signers", "allowed_signers")
    assert (run.status, "the key is revoked" in run.out, "Every page has the text" in run.out) == (1, True, True)


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("typed", "said"), [(b"secret", b"BEGIN SSH"), (b"wrong", b"incorrect passphrase")])
def test_a_passphrase_is_asked_for_on_a_desktop(typed, said):
    keygen("-t", "ed25519", "-a", "1", "-N", "secret", "-f", "locked")
    program = (
        "import os, pathlib; os.login_tty(0); from boltwright.review import ssh;"
        "print(ssh.signed([b'a', b'b'], pathlib.Path('locked')))"
    )
    ours, theirs = os.openpty()
    desktop = {"PATH": os.environ["PATH"], "DISPLAY": ":0", "SSH_ASKPASS": "absent"}
    with subprocess.Popen([sys.executable, "-c", program], stdin=theirs, env=desktop) as child:
        seen = b""
        for awaited, answer in ((b"passphrase", typed + b"\n"), (said, b"")):
            while awaited not in seen and select.select([ours], [], [], 20)[0]:
                seen += os.read(ours, 4096)
            os.write(ours, answer)
        child.kill()
    os.close(ours)
    os.close(theirs)
    assert said in seen


@pytest.mark.skipif(os.name == "nt", reason="file modes")
def test_a_key_that_others_can_read():
    Path("Ben").chmod(0o644)
    assert "are too open" in sign("checker", "Ben").err
