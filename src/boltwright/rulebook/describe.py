"""A procedure in words: its listing for the terminal, and a commented case file to start from."""

import textwrap

from boltwright.files.yaml_nodes import Fields, as_fields, plain_data
from boltwright.files.yaml_writing import after_colon, scalar
from boltwright.formula.plain_text import plain_text
from boltwright.formula.tree import Word
from boltwright.frozen import remembered
from boltwright.rulebook.model import Branch, Procedure, Rule

_WIDTH = 116


def listing(procedure: Procedure, only: str = "") -> str:
    """All of it, or only one step, symbol or check."""
    lines = []
    for step in procedure.steps:
        for index, section in enumerate(procedure.sections):
            if section.step != step:
                continue
            entries = []
            for rule in procedure.rules.values():
                if rule.section == index and only in ("", step, rule.name) and not (rule.parts and rule.list_name):
                    entries += _rule_lines(rule, procedure)
            for check in procedure.checks.values():
                if check.section == index and only in ("", step, check.id):
                    entries.append(f"check {check.id}: {check.title}" + _cited(check.reference, check.via))
                    entries.append(f"    require {plain_text(check.require.tree)}" if check.require else "    attested")
                    entries += [f"    when {plain_text(check.when.tree)}"] if check.when else []
            lines += ["", f"{step}  {section.title}", *(f"  {entry}" for entry in entries)] if entries else []
    return "\n".join([f"{procedure.name}: {procedure.title}", *lines, ""]) if lines else ""


def _cited(reference: str, via: str) -> str:
    cited = ", via ".join(filter(None, (reference, via)))
    return f"  [{cited}]" if cited else ""


def _rule_lines(rule: Rule, procedure: Procedure) -> list[str]:
    lines = [f"{'input ' if rule.is_input else ''}{rule.name}: {described(rule, procedure, all_choices=True)}"]
    lines += [f"    only where {plain_text(rule.when.tree)}"] if rule.when else []
    for branch in rule.branches:
        where = f", where {plain_text(branch.when.tree)}" if branch.when else ""
        lead = "default" if branch.is_default else "="
        doubt = "  (unconfirmed)" if branch.unconfirmed else ""
        lines.append(f"    {lead} {branch_text(branch)}{where}{_cited(branch.reference, branch.via)}{doubt}")
    return lines + [f"    valid where {plain_text(each.require.tree)}" for each in rule.valid]


@remembered
def branch_text(branch: Branch) -> str:
    if branch.lookup:
        return f"{branch.lookup.column} from the table {branch.lookup.table}"
    assert branch.formula
    return branch.formula.tree.text if isinstance(branch.formula.tree, Word) else plain_text(branch.formula.tree)


def described(rule: Rule, procedure: Procedure, all_choices: bool = False) -> str:
    choices = procedure.signatures[rule.name].choices
    parts = [rule.title + (f" [{rule.unit}]" if rule.unit.terms else "") + ".", rule.text]
    if choices and (all_choices or len(choices) <= 20):
        parts.append(f"One of: {', '.join(choices)}.")
    return " ".join(" ".join(parts).split())


def starter_case(procedure: Procedure, named: str) -> str:
    """`named` is what the case must call the procedure."""
    values = procedure.starter
    if values is None:
        values = as_fields(procedure.examples[0]["inputs"]) if procedure.examples else Fields()
    lines = [
        *_comment(f"{procedure.title}. The numbers are an example: replace every one of them."),
        "# A value may carry its source: {value: 0.10, source: Test report 12, basis: measured}",
        f"procedure: {scalar(named)}",
        "# title: Cover of the gearbox  # otherwise the file's name",
        "document: {revision: A}  # also: number, date, project, author, company",
        "# description: The cover holds the oil pressure.  # what is reviewed and why, in Markdown",
        "",
    ]
    for name, node in (procedure.starter_parts or Fields()).items():
        lines += [f"{name}:{after_colon(plain_data(node), '')}", ""]
    lines.append("inputs:")
    for name, node in values.items():
        lines += _comment(described(procedure.rules[name], procedure), "  ") if name in procedure.rules else []
        lines.append(f"  {name}:{after_colon(plain_data(node), '  ')}")
    for step in procedure.steps:
        further = [
            rule
            for rule in procedure.rules.values()
            if rule.is_input and procedure.step_of(rule) == step and rule.name not in values and "." not in rule.name
        ]
        lines += ["", f"  # Further inputs of step {' '.join(step.split())}"] if further else []
        for rule in further:
            last = rule.branches[-1] if rule.branches else None
            default = f" Default: {branch_text(last)}." if last and last.is_default and not last.when else ""
            lines += _comment(f"{rule.name}: {described(rule, procedure)}{default}", "  ", "     ")
    return "\n".join([*lines, ""])


def _comment(text: str, indent: str = "", hanging: str = " ") -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}#{hanging}")
