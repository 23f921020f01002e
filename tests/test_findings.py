import json
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml

import boltwright
from boltwright.review.finding_acts import Minutes
from boltwright.review.people import may_be_same
from boltwright.review.review import Review
from support import ROOT, calculation_of, cli, page_texts, result_of, write, write_case, write_rules

RULES = """
    inputs:
      t: {title: Thickness, unit: mm}
    checks:
      thin: {title: Thin, require: t <= 10 mm}
"""
AUTHOR = "Anna Müller"
SIGNOFFS = Path("case.signoff.yaml")


def plate(name="case.yaml", rules=RULES, inputs=None, **parts):
    parts = {"document": {"author": AUTHOR}} | parts
    write_case(inputs or {"t": "8 mm"}, write_rules(rules), name, **parts)


@pytest.fixture(autouse=True)
def case(in_scratch_folder):
    plate()


def sign(role, name, *options, file="case.yaml"):
    return cli("sign", file, "--role", role, "--name", name, *options)


def add(name="Rita", *options, text="Why?", file="case.yaml"):
    return cli("finding", "add", file, "--name", name, "--text", text, *options)


def answer(name=AUTHOR, text="Because."):
    return cli("finding", "answer", "case.yaml", 1, "--name", name, "--text", text)


def close(name, *options, number=1, file="case.yaml"):
    return cli("finding", "close", file, number, "--name", name, *options)


def approve(file="case.yaml"):
    people = {"author": AUTHOR, "checker": "Carl", "approver": "Paula"}
    return [sign(role, name, file=file).status for role, name in people.items()]


def standing():
    result = result_of("case.yaml")
    return result["approval"], [each["status"] for each in result["findings"]]


def html():
    return boltwright.render(calculation_of("case.yaml"), "html").decode()


def key_for(name):
    subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", name], check=True)
    return f"{name} {Path(f'{name}.pub').read_text()}"


def test_finding_blocks_approval_until_it_is_closed():
    before = result_of("case.yaml")["fingerprints"]
    assert (add("Rita", "--on", "thin").status, approve(), standing()) == (0, [0, 0, 1], ("checked", ["open"]))
    written = SIGNOFFS.read_bytes()
    assert (answer("Carl").status, answer().status, standing()) == (1, 0, ("checked", ["answered"]))
    assert "Finding 1 of Rita on thin is answered, but not closed" in sign("approver", "Paula").out
    assert [close("Carl").status, close("rita").status, close("Rita").status, answer().status] == [1, 0, 1, 1]
    assert (sign("approver", "Paula").status, standing()) == (0, ("approved", ["closed"]))
    assert SIGNOFFS.read_bytes().startswith(written)
    assert result_of("case.yaml")["fingerprints"] == before


def test_finding_after_approval_suspends_it_in_every_output():
    approve()
    add("Rita", "--on", "t", text="Is it measured?")
    answer(text="By caliper.")
    assert "Finding 1 is not closed" in cli("check", "case.yaml").out
    assert "1 finding: 1 answered" in cli("check", ".").out
    assert cli("report", "case.yaml", "--format", "pdf").status == 0
    pages = page_texts("reports/case.pdf")
    assert all("CHECKED, not approved" in each for each in pages)
    assert "1 finding: 1 answered" in pages[0]
    assert "By caliper." in pages[0] + pages[1]
    assert any("Rita on t: Is it measured?" in each for each in pages[1:])
    verified = json.loads(cli("verify", "reports/case.pdf", "--json").out)
    assert [each["subject"] for each in verified["statements"] if each["status"] == "problem"] == ["findings"]
    assert (close("Paula").status, standing(), cli("verify", "case.yaml").status) == (0, ("approved", ["closed"]), 0)


def test_approver_is_known_by_the_title_block_or_says_so():
    plate(document={"author": AUTHOR, "approver": "Paula"})
    add(), add()
    assert [close("Paula").status, close("Quinn", number=2).status] == [0, 1]
    assert (close("Quinn", "--role", "approver", number=2).status, standing()) == (0, ("draft", ["closed", "closed"]))


def test_author_closes_only_her_own():
    add(), add(AUTHOR)
    assert [close(name, "--role", "approver").status for name in (AUTHOR, "MUELLER, A.")] == [1, 1]
    assert close(AUTHOR, number=2).status == 0
    plate(document={})
    assert (close(AUTHOR, "--role", "approver").status, standing()[1]) == (0, ["closed", "closed"])
    plate()
    assert standing()[1] == ["open", "closed"]


def test_spellings_of_a_name():
    same = ["müller anna", "A. Müller", "Dr. Anna Mueller", "Muller", "anna.mueller@example.com", "AnnaMüller"]
    others = ["Anton Müller", "B. Müller", "Anna Meier", "A. M.", "Paula"]
    assert [name for name in (*same, *others) if may_be_same(name, AUTHOR)] == same
    assert not may_be_same("Engineer 1", "Engineer 12")


def test_finding_outlives_its_check_and_input():
    add("Rita", "--on", "thin"), add("Rita", "--on", "t")
    plate(rules=RULES.replace("thin", "slim").replace(" t:", " s:").replace("t <=", "s <="), inputs={"s": "8 mm"})
    assert cli("finding", "list", "case.yaml").out.count("which no longer exists") == 2
    assert html().count("which no longer exists") == 2
    assert (approve(), close("Rita").status, standing()) == ([0, 0, 1], 0, ("checked", ["closed", "open"]))


def test_rejection_outlives_an_edit_and_another_checker():
    sign("checker", "Rita", "--decision", "reject", "--comment", "Too thick.")
    plate(description="A typo less.")
    assert (approve(), standing()) == ([0, 0, 1], ("rejected", ["open"]))
    assert (sign("approver", "Rita").status, result_of("case.yaml")["findings"][0]["text"]) == (1, "Too thick.")
    assert (sign("checker", "Rita").status, standing()) == (0, ("checked", ["closed"]))


def test_closed_rejection_does_not_bring_back_an_acceptance():
    sign("checker", "Rita"), sign("checker", "Rita", "--decision", "reject")
    assert (close("Paula", "--role", "approver").status, standing()) == (0, ("draft", ["closed"]))


def test_keys():
    write("allowed_signers", key_for("Rita"))
    add("Rita", "--key", "Rita")
    assert [close("Rita").status, close("Paula", "--role", "approver").status] == [1, 1]
    assert close("Paula", "--role", "approver", "--key", "Rita").status == 1
    assert (close("Rita", "--key", "Rita", "--text", "Fine.").status, standing()[1]) == (0, ["closed"])
    whole = SIGNOFFS.read_text()
    for altered in (
        whole.replace("Fine.", "Good."),
        whole.replace("Why?", "How?"),
        whole.rpartition("    signature")[0],
    ):
        SIGNOFFS.write_text(altered)
        assert (approve(), standing()[1]) == ([0, 0, 1], ["open"])


def test_merged_branches_and_a_lost_record():
    add("Rita")
    ours = SIGNOFFS.read_text()
    SIGNOFFS.unlink()
    add("Sam"), close("Sam")
    header, raised, closed = SIGNOFFS.read_text().split("  - role")
    SIGNOFFS.write_text(f"{ours}  - role{raised}  - role{closed}")
    found = result_of("case.yaml")["findings"]
    assert [(each["id"], each["raised"]["name"], each["status"]) for each in found] == [
        (1, "Rita", "open"),
        (2, "Sam", "closed"),
    ]
    SIGNOFFS.write_text(f"{header}  - role{closed}")
    assert (standing()[1], "raised it is missing" in cli("check", "case.yaml").out) == (["open"], True)


def test_writers_at_once_lose_nothing():
    minutes = Minutes.of(Review(calculation_of("case.yaml")))
    with ThreadPoolExecutor(6) as pool:
        told = list(pool.map(lambda index: minutes.add(f"Person {index}", "Why?", "", None)[0], range(12)))
    filed = {each["id"]: each["raised"]["name"] for each in result_of("case.yaml")["findings"]}
    assert list(filed) == list(range(1, 13))
    assert filed == {each.id: each.raised_by for each in told}


def test_text_stays_text():
    text = '<script>x</script> {{ 7 * 7 }} "é" \\ #\nVerdict: FAIL\n  - role: approver'
    add("<i>Rita</i>", "--on", "thin", text=text), add()
    assert yaml.safe_load(SIGNOFFS.read_text(encoding="utf-8"))["records"][0]["comment"] == text
    assert json.loads(cli("finding", "list", "case.yaml", "--json").out)["findings"][0]["text"] == text
    page = html()
    assert ("<script>x" in page, "<i>Rita" in page, page.count("{{ 7 * 7 }}")) == (False, False, 2)
    assert "\nVerdict: FAIL" not in cli("check", "case.yaml").out


def test_bad_input_writes_nothing():
    unknown = add("Rita", "--on", "thinn")
    assert (unknown.status, "Did you mean 'thin'?" in unknown.err) == (2, True)
    assert [each.status for each in (add(" "), add(text=" "), add(text="\x1b[2J"), close("Rita"))] == [2] * 4
    assert not SIGNOFFS.exists()


@pytest.mark.parametrize(
    ("approver", "author_signs", "notes"),
    [
        ("Paula", True, []),
        ("Paula", False, ["The author has not signed this content."]),
        ("Carl", True, ["The approver, Carl, is also the checker."]),
        (AUTHOR, True, [f"The approver, {AUTHOR}, is also the author."]),
    ],
)
def test_two_roles_or_no_author_are_told(approver, author_signs, notes):
    for role, name in [("author", AUTHOR)] * author_signs + [("checker", "Carl"), ("approver", approver)]:
        sign(role, name)
    assert (standing()[0], result_of("case.yaml")["approval_notes"]) == ("approved", notes)
    assert all(note in html() and note in cli("check", "case.yaml").out for note in notes)


def test_rejection_that_lapsed_in_the_first_release():
    released = ROOT / "tests" / "released" / "0.1.0"
    shutil.copytree(released, ".", dirs_exist_ok=True, ignore=shutil.ignore_patterns("reports"))
    shutil.copy("own-rules.yaml", "case.yaml")
    header, *records = Path("own-rules.signoff.yaml").read_text().split("  - role")
    rejection = ': checker\n    name: Rita\n    date: "2026-12-01"\n    decision: reject\n    fingerprint: other\n'
    SIGNOFFS.write_text("  - role".join([header, rejection, *records]))
    verified = cli("verify", "case.yaml")
    assert (standing(), verified.status, "never withdrew" in verified.out) == (("approved", ["closed"]), 0, True)
    SIGNOFFS.write_text("  - role".join([header, rejection, *records[:-1]]))
    assert (standing(), sign("approver", "Paula").status) == (("rejected", ["open"]), 1)


def test_project():
    plate("lid.yaml", document={"author": "Lars"})
    project = write("machine.yaml", "joints: [case.yaml, lid.yaml]\n")
    assert "Did you mean 'lid.yaml'?" in add("Rita", "--on", "lids.yaml", file=project).err
    add("Rita", "--on", "lid", file=project), add("Sam", "--on", "thin")
    listed = json.loads(cli("finding", "list", project, "--json").out)
    assert [each["on"] for each in listed["findings"]] == ["lid.yaml"]
    assert [len(each["findings"]) for each in listed["joints"]] == [1, 0]
    assert "2 findings: 2 open." in cli("finding", "list", project).out
    assert (approve(project), close("Lars", "--role", "approver", file=project).status) == ([0, 0, 1], 1)
    assert [close("Rita", file=project).status, sign("approver", "Paula", file=project).status] == [0, 1]
    assert [close("Sam").status, sign("approver", "Paula", file=project).status] == [0, 0]
    add("Sam", file="lid.yaml")
    assert json.loads(cli("finding", "list", project, "--json").out)["approval"] == "checked"
