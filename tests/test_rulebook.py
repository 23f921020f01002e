"""Loading a procedure refuses every rule that could give a wrong answer."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from boltwright.files import cache
from support import EXAMPLES, JOINT, cli, refusal, result_of, run, write, write_rules

INPUTS = """
inputs:
  F: {title: Force, unit: N}
  A: {title: Area, unit: mm^2}
  kind: {title: Kind, choices: [thick, thin]}
  parts: {title: Parts, type: list}
  parts.l: {title: Length, unit: mm}
quantities:
"""


def with_formula(formula, unit="MPa"):
    return write_rules(INPUTS + f"  sigma:\n    title: Stress\n    unit: {unit}\n    formula: |\n      {formula}\n")


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("F + A", "mixes a force and an area"),
        ("F * A", "but a stress is needed"),
        ("F / A + 5", "mixes a stress and a pure number"),
        ("ln(F) * F / A", "takes a pure number"),
        ("F / AA", "Did you mean 'A'"),
        ("F / A ** (F / F)", "fixed power"),
        ("F / A * 9**9**9", "limit of 100"),
        ("F / parts.l**2", "each item"),
        ("F / A * kind", "where a number is needed"),
        ("2 F / A", "write 2 * F"),
        ("max(0,5 * F / A)", "comma"),
        ("F / 2 mm**2", "two ways"),
        ("__import__('os').system('true')", "not a formula"),
        ("F.real.imag", "not mathematics"),
        ("[F for F in A]", "not mathematics"),
        ("(lambda: F)()", "not mathematics"),
        ("open(F)", "unknown function"),
        ("F if A else F", "not mathematics"),
        ("F // A", "not mathematics"),
        ("F / A # * 2", "not a formula"),
        ("-" * 500 + "F / A", "nested deeper"),
    ],
)
def test_refuses_formula(formula, message):
    text = refusal(run, {}, with_formula(formula))
    assert message in text
    assert "step.yaml:13: sigma:" in text


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("  x: {title: X, formula: y}\n  y: {title: Y, formula: z}\n  z: {title: Z, formula: x}", "x -> y -> z -> x"),
        ("  F: {title: Again, formula: 1}", "'F' is declared at"),
        ("  x: {title: X, formula: 1}\n  x: {title: X, formula: 2}", "repeated from line"),
        ("  x: {title: X, formla: 1}", "Did you mean 'formula'"),
        ("  x: {title: X}", "needs a formula"),
        ("  x: {title: X, cases: [{formula: 1}, {when: F > 0, formula: 2}]}", "never reached"),
        ("  x: {title: X, when: kind == 'thik', formula: 1}", "Did you mean 'thick'"),
        ("  x: {title: X, lookup: {table: nuts, column: m, where: {d: F}}}", "the column holds a length"),
        ("  x: {title: X, formula: 1}\nchecks:\n  c: {title: C, require: F}", "a condition is needed"),
        ("  x: {title: X, formula: 1}\nchecks:\n  c: {title: C, when: F > 0, require: x > 0}", "must say why"),
    ],
)
def test_refuses_rules(rules, message):
    assert message in refusal(run, {}, write_rules(INPUTS + rules))


def test_names_that_sympy_reserves_are_plain_symbols():
    names = ["E", "S", "N", "Q", "I", "beta", "gamma", "lambda_"]
    inputs = "".join(f"  {name}: {{title: T, default: 2}}\n" for name in names)
    rules = write_rules(f"inputs:\n{inputs}quantities:\n  x: {{title: X, formula: {' * '.join(names)}}}\n")
    assert run({}, rules).value("x") == 2**8


def test_own_procedure_runs():
    # 30 kN on 1100 mm^2, and 1800 N*m on 20167 mm^3
    expected = ((1.8e6 / (1100 * 110 / 6)) ** 2 + 3 * (30000 / 1100) ** 2) ** 0.5
    assert result_of(EXAMPLES / "weld" / "bracket.yaml").value("sigma_v") == pytest.approx(expected)


def test_variant_replaces_and_adds():
    write("house/procedure.yaml", "title: House rules\nextends: vdi2230")
    write(
        "house/limits.yaml",
        """
        step: R7
        title: House limits
        inputs:
          nu: {title: Utilisation, default: 0.45, replaces: true}
        checks:
          R7.size: {title: No small bolts, require: d >= 16 mm}
        """,
    )
    result = run(JOINT, "./house")
    assert result.value("F_Mzul") == pytest.approx(run(JOINT).value("F_Mzul") / 2)
    assert result.status("R7.size") == "fail"


def test_extending_in_a_loop_is_refused():
    write("a/procedure.yaml", "extends: ../b")
    write("b/procedure.yaml", "extends: ../a")
    assert "loop" in refusal(run, {}, "./a")


def test_examples_in_rules_are_tests():
    assert cli("rules", "check").status == 0
    rules = with_formula("F / A")
    with Path(rules, "step.yaml").open("a") as file:
        file.write("examples:\n  - {title: Wrong, inputs: {F: 10 N, A: 2 mm^2}, expect: {sigma: 6 MPa}}\n")
    outcome = cli("rules", "check", rules)
    assert outcome.status == 2
    assert "sigma is 5 MPa, not 6 MPa" in outcome.err


def test_cache_follows_edits_and_survives_damage(monkeypatch, tmp_path):
    monkeypatch.setenv("BOLTWRIGHT_CACHE", str(tmp_path / "cache"))  # the newest entry is to be this test's
    inputs = {"F": "10 N", "A": "2 mm^2"}
    assert run(inputs, with_formula("F / A")).value("sigma") == 5
    assert run(inputs, with_formula("2 * F / A")).value("sigma") == 10
    newest = max(Path(os.environ["BOLTWRIGHT_CACHE"]).iterdir(), key=lambda entry: entry.stat().st_mtime_ns)
    newest.write_bytes(newest.read_bytes()[:-9] + b"damaged!!")
    again = subprocess.run([sys.executable, "-m", "boltwright", "explain", "case.yaml", "sigma"], capture_output=True)
    assert again.stdout.startswith(b"sigma = 10 ")


def test_a_full_cache_drops_what_was_not_used(monkeypatch, tmp_path):
    monkeypatch.setenv("BOLTWRIGHT_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "_ENTRIES_KEPT", 2)
    monkeypatch.setattr(cache, "_recent", cache._recent.__wrapped__)  # as if each call were another run
    for name in ("used", "unused", "used", "new"):
        for entry in tmp_path.glob("*.entry"):
            os.utime(entry, (0, entry.stat().st_mtime - 60))
        cache.cached([name], lambda: "kept")
    assert [cache.cached([name], lambda: "built again") for name in ("used", "unused")] == ["kept", "built again"]


def test_rules_in_a_subfolder_are_not_passed_over():
    write("rules/more/limit.yaml", "step: B\ntitle: B")
    assert "subfolder" in refusal(run, {}, with_formula("F / A"))


def test_borrowing_takes_what_is_needed():
    write("rules/procedure.yaml", "borrow: vdi2230")
    rules = write_rules(
        """
        take: [bolt, F_Mzul]
        inputs:
          nu: {title: Utilisation, default: 0.45}
        checks:
          A.enough: {title: Enough, require: F_Mzul >= 20 kN}
        """
    )
    result = run({"bolt": "ISO 4014 M12x60-8.8", "mu_Gmin": 0.12}, rules)
    assert result.value("F_Mzul") == pytest.approx(43100 / 2, rel=0.005)  # table A1
    assert [check["id"] for check in result["checks"]] == ["A.enough"]
    assert "unknown input 'F_Amax'" in refusal(run, {"F_Amax": "1 N"}, rules)
    assert "bore" in refusal(run, {"d": "12 mm", "d_g": "11 mm"}, rules)


def test_totals_previous_items_and_plots():
    rules = write_rules(
        """
        inputs:
          F: {title: Force, unit: kN}
          runs: {title: Runs, type: list}
          runs.x: {title: X}
        quantities:
          share: {title: Share, formula: F / total(F)}
          runs.step: {title: Step, when: sum_before(runs.x) > 0, formula: runs.x - previous(runs.x)}
        figures:
          runs:
            kind: plot
            title: All runs
            x: {title: X}
            y: {title: Force, unit: kN}
            series: [{label: Measured, style: curve, each: runs, points: [[runs.x, runs.x * F]]}]
        """
    )
    result = run({"runs": [{"x": 2}, {"x": 7}]}, rules, loads=[{"F": "3 kN"}, {"F": "1 kN"}])
    assert (result.value("share"), result.value("runs[2].step")) == (0.75, 5)
    assert cli("report", "case.yaml", "--format", "html").status == 0
    assert "Measured" in Path("reports/case.html").read_text()
    assert "3 kN / (4 kN)" in cli("explain", "case.yaml", "share").out
