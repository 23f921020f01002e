"""Makes a checked, compiled procedure of its merged files."""

import re
from dataclasses import replace
from typing import Any

from boltwright.errors import Invalid, Location, quoted, suggest
from boltwright.files.yaml_nodes import Fields, as_fields, locate
from boltwright.formula.compiled import Formula
from boltwright.formula.dimensions import Kind
from boltwright.rulebook.compile import Compiler
from boltwright.rulebook.crosscheck_roles import check_crosscheck_roles
from boltwright.rulebook.declare import declare, joined_fields, signature
from boltwright.rulebook.figure_roles import check_figure
from boltwright.rulebook.graph import Loop, dependency_order
from boltwright.rulebook.merge import Entry, MergedFiles
from boltwright.rulebook.model import Caution, Constraint, CrosscheckRoles, Figure, Procedure, Rule
from boltwright.rulebook.plausibility import read_plausibility
from boltwright.rulebook.schema import ProcedureSpec
from boltwright.rulebook.sizing import read_sizing
from boltwright.rulebook.sources import Source
from boltwright.rulebook.stated_only import with_stated_only
from boltwright.units.dimension import FORCE, LENGTH

_ROLE_DIMENSIONS = {
    "stiffness": FORCE * LENGTH**-1,
    **dict.fromkeys(("tilting", "bending", "torque"), FORCE * LENGTH),
    **dict.fromkeys(("spacing", "widest_gap", "torque_radius"), LENGTH),
}


class _Builder(MergedFiles):
    def declared_rules(self) -> dict[str, Rule]:
        entries = self.entries["rules"]
        owners = {name: entry.spec.type for name, entry in entries.items() if entry.spec.type in ("list", "group")}
        rules = {}
        for name, entry in entries.items():
            with self.problems.at(entry.location, name):
                rule = declare(name, entry.spec, entry.location, owners, self.tables)
                rules[name] = replace(
                    rule, section=entry.section, is_input=entry.group == "inputs" and not entry.spec.every
                )
        for joined in [rule for rule in rules.values() if rule.parts]:
            with self.problems.at(joined.location, joined.name):
                fields = joined_fields(joined, rules)
                if repeated := sorted(set(fields) & set(rules)):
                    raise Invalid(f"'{repeated[0]}' is declared, but comes from the joined lists already")
                rules |= fields
        return rules

    def compiled(self, group: str, compile_one: Any) -> dict[str, Any]:
        items = {}
        for name, entry in self.entries[group].items():
            with self.problems.at(entry.location, name):
                items[name] = compile_one(name, entry)
        return items

    def with_results(self, rules: dict[str, Rule], formulas: list[Formula | None], used: set[str]) -> dict[str, Rule]:
        """A procedure's own quantity that nothing uses is there for its own sake."""
        used = used | {name for rule in rules.values() for name in rule.needs()}
        used.update(name for formula in formulas if formula for name in formula.names)
        for name, entry in self.entries["rules"].items():
            rule = rules[name]
            unused = name not in used and not (
                entry.shared or rule.is_input or rule.every_if_given or rule.kind in ("condition", "list")
            )
            rules[name] = replace(rule, is_result=unused if entry.spec.result is None else entry.spec.result)
        return rules

    def procedure(self, name: str, sources: list[Source]) -> Procedure:
        self.borrow()
        declared = self.declared_rules()
        self.problems.raise_if_any()
        signatures = {rule.name: signature(rule, self.tables) for rule in declared.values()}
        compiler = Compiler(declared, signatures, self.tables, self.problems)

        def caution(name: str, entry: Entry) -> Caution:
            when = compiler.formula(entry.spec.when, Kind.CONDITION, entry.at("when"), name, for_notes=True)
            return Caution(name, entry.section, when, entry.spec.text, entry.spec.omits, entry.spec.statement)

        def constraint(name: str, entry: Entry) -> Constraint:
            require = compiler.formula(entry.spec.require, Kind.CONDITION, entry.at("require"), name)
            return Constraint(name, require, entry.spec.message, entry.spec.remedy)

        def figure(name: str, entry: Entry) -> Figure:
            if entry.spec.kind == "plot":
                return Figure(
                    name, entry.section, "plot", entry.spec.title, {}, compiler.chart(name, entry.spec, entry.at)
                )
            check_figure(entry.spec.kind, entry.spec.values, signatures)
            return Figure(name, entry.section, entry.spec.kind, entry.spec.title, entry.spec.values)

        rules = declared | self.compiled("rules", lambda name, e: compiler.rule(declared[name], e.spec, e.at))
        checks = self.compiled("checks", lambda name, e: compiler.check(name, e.spec, e.section, e.at))
        cautions, constraints = self.compiled("cautions", caution), self.compiled("constraints", constraint)
        figures = self.compiled("figures", figure)
        for subject, location in self.text_subjects:
            if subject not in (known := [*rules, *self.entries["checks"]]):
                self.problems.add(location, f"there is no symbol or check {quoted(subject)}", suggest(subject, known))
        rules = {name: with_stated_only(rule, rules) for name, rule in rules.items()}
        plausibility = read_plausibility(self.plausibilities, rules, signatures, self.problems)
        try:
            dependency_order({name: rule.needs_with(()) for name, rule in rules.items()})
        except Loop as loop:
            remedy = "Make one of them an input, or solve the equations for one of them."
            self.problems.add(rules[loop.names[0]].location, f"these depend on each other in a loop: {loop}", remedy)
        manifest = self.manifest(rules)
        roles = self.pattern_roles(manifest, rules)
        runs = self.run_roles(manifest, rules)
        crosscheck = self.crosscheck_roles(manifest, rules)
        sizing = read_sizing(self.sizings, rules, self.problems)
        self.problems.raise_if_any()
        consumed = set(roles.values())
        lookups = {branch.lookup.table for rule in rules.values() for branch in rule.branches if branch.lookup}
        lookups.update(rule.choices_from for rule in rules.values())
        consumers = [each for check in checks.values() for each in (check.require, check.when, check.utilisation)]
        consumers += [each.when for each in cautions.values()] + [each.require for each in constraints.values()]
        consumers += [rule.specified.when for rule in rules.values() if rule.specified]
        present = sorted({section.step for section in self.sections}, key=_natural_order)
        return Procedure(
            name=name,
            title=manifest.title or name,
            notice=manifest.notice,
            steps=tuple(dict.fromkeys([*(step for step in manifest.steps if step in present), *present])),
            sections=tuple(self.sections),
            rules=self.with_results(rules, consumers, consumed),
            signatures=signatures,
            checks=checks,
            cautions=tuple(cautions.values()),
            constraints=tuple(constraints.values()),
            plausibility=plausibility,
            figures=tuple(figures.values()),
            tables={name: table for name, table in self.tables.items() if name in lookups},
            other_tables={name: table for name, table in self.tables.items() if name not in lookups},
            bibliography=manifest.bibliography,
            summary_title=manifest.summary.title if manifest.summary else "",
            summary=tuple(manifest.summary.show) if manifest.summary else (),
            describe=manifest.describe.model_dump() if manifest.describe else {},
            assembly=manifest.assembly.model_dump() if manifest.assembly else {},
            starter=self.latest("starter"),
            starter_parts=self.latest("starter_parts"),
            pattern_roles=roles,
            run_roles=runs,
            working_loads=None if manifest.working_loads is None else tuple(manifest.working_loads),
            sizing=sizing,
            examples=tuple(self.examples),
            sources=tuple(sources),
            crosscheck=crosscheck,
        )

    def latest(self, key: str) -> Fields | None:
        return next((as_fields(document[key]) for _, document in reversed(self.manifests) if key in document), None)

    def pattern_roles(self, manifest: ProcedureSpec, rules: dict[str, Rule]) -> dict[str, str]:
        roles = manifest.pattern.model_dump(exclude_defaults=True) if manifest.pattern else {}
        if node := self.latest("pattern"):
            self.check_roles(roles, node, rules)
        return roles

    def run_roles(self, manifest: ProcedureSpec, rules: dict[str, Rule]) -> dict[str, dict[str, str]]:
        states = manifest.runs.model_dump(exclude_defaults=True) if manifest.runs else {}
        if node := self.latest("runs"):
            for state, roles in states.items():
                self.check_roles(roles, as_fields(node[state]), rules)
        return states

    def crosscheck_roles(self, manifest: ProcedureSpec, rules: dict[str, Rule]) -> CrosscheckRoles | None:
        if not ((spec := manifest.crosscheck) and (node := self.latest("crosscheck"))):
            return None
        check_crosscheck_roles(spec.values, node, rules, self.problems)
        return CrosscheckRoles(spec.values, tuple(spec.load_on_faces), tuple(spec.spring_washers))

    def check_roles(self, roles: dict[str, str], node: Fields, rules: dict[str, Rule]) -> None:
        for role, name in roles.items():
            expected = _ROLE_DIMENSIONS.get(role, FORCE)
            if name not in rules or rules[name].unit.dimension != expected or rules[name].list_name:
                self.problems.add(locate(node, role), f"{quoted(name)} is not {expected} of this procedure")
        if ("shear_x" in roles) != ("shear_y" in roles):
            self.problems.add(node.location, "'shear_x' and 'shear_y' go together")

    def manifest(self, rules: dict[str, Rule]) -> ProcedureSpec:
        """A variant keeps what it does not restate, and adds to the bibliography."""
        merged = ProcedureSpec()
        for spec, document in self.manifests:
            shown = {("summary", "show"): spec.summary.show} if spec.summary else {}
            shown |= {("assembly", role): names for role, names in spec.assembly or ()}
            for path, name in ((path, name) for path, names in shown.items() for name in names):
                if name not in rules or rules[name].list_name:
                    cause = f"{path[0]}: {quoted(name)} is not a single value of this procedure"
                    self.problems.add(locate(document, *path), cause, suggest(name, rules))
            listed = {("describe", kind): names for kind, names in spec.describe or ()}
            for place, names in [*listed.items(), (("working_loads",), spec.working_loads or [])]:
                for name in (each for each in names if each not in rules):
                    self.problems.add(locate(document, *place), f"unknown symbol {quoted(name)}", suggest(name, rules))
            stated = {key: getattr(spec, key) for key in spec.model_fields_set}
            merged = merged.model_copy(update=stated | {"bibliography": merged.bibliography | spec.bibliography})
        return merged


def _natural_order(step: str) -> list[str]:
    return [part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", step)]


def build(name: str, sources: list[Source]) -> Procedure:
    builder = _Builder()
    for source in sources:
        with builder.problems.at(Location(str(source.path), 1)):
            builder.read(source)
    builder.problems.raise_if_any()
    return builder.procedure(name, sources)
