from pathlib import Path

import pytest

from oversized import OVERSIZED
from support import cli, run, write_rules


@pytest.mark.parametrize("name", OVERSIZED)
def test_past_a_limit_comes_a_clear_refusal(name):
    outcome = cli(*OVERSIZED[name]())
    assert outcome.status == 2
    assert any(words in outcome.err for words in ("the limit of", "at most 10000", "nesting depth"))
    for file in Path().glob("*.*"):
        file.unlink()  # some are large


def test_chain_of_five_thousand_rules_in_reverse_order():
    steps = "".join(f"  x{i}: {{title: T, formula: x{i - 1} + 1}}\n" for i in range(5000, 0, -1))
    checks = "checks: {end: {title: T, require: x5000 <= 5001.25}}"
    result = run({"x0": 1}, write_rules(f"inputs:\n  x0: {{title: T}}\nquantities:\n{steps}{checks}"))
    assert (result.value("x5000"), result["verdict"]) == (5001, "pass")
    assert "x0 = 1" in cli("explain", "case.yaml", "x5000").out
    assert cli("report", "case.yaml", "--format", "html").status == 0
    assert "end fails at 1.25" in Path("reports/case.html").read_text(encoding="utf-8")
