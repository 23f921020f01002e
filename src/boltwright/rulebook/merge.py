"""Gathers the items of a procedure's files under their names: its own, included and borrowed ones."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from boltwright.errors import Invalid, Location, Problems, quoted, suggest
from boltwright.files.prose import checked_prose
from boltwright.files.yaml_nodes import Fields, Text, as_fields, as_items, as_text, key_location, locate
from boltwright.frozen import frozen
from boltwright.rulebook.borrowing import mentioned, with_all_they_need
from boltwright.rulebook.model import Section
from boltwright.rulebook.schema import ProcedureSpec, StepSpec, validated
from boltwright.rulebook.sources import Source
from boltwright.rulebook.tables import Table, read_table

MAX_RULES = 20_000
_GROUPS = ("inputs", "quantities", "checks", "cautions", "constraints", "figures")


@frozen
class Entry:
    """One named item of a rule file."""

    spec: Any
    node: Fields
    location: Location
    group: str
    section: int
    shared: bool

    def at(self, *path: str | int) -> Location:
        return locate(self.node, *path) if path else self.location


class MergedFiles:
    def __init__(self) -> None:
        self.problems = Problems()
        self.text_subjects: list[tuple[str, Location]] = []
        self.count = 0
        self.tables: dict[str, Table] = {}
        self.sections: list[Section] = []
        self.entries: dict[str, dict[str, Entry]] = defaultdict(dict)
        self.lent: dict[str, dict[str, Entry]] = defaultdict(dict)
        self.lent_sections: set[int] = set()
        self.taken: list[tuple[Text, int]] = []  # each with the section that takes it
        self.examples: list[Fields] = []
        self.sizings: list[tuple[Fields, bool]] = []  # each with whether it is the procedure's own
        self.plausibilities: list[tuple[Fields, bool]] = []
        self.manifests: list[tuple[ProcedureSpec, Fields]] = []

    def read(self, source: Source) -> None:
        document = source.document()
        if source.role == "table":
            table = read_table(document, self.tables, self.problems)
            self.tables[table.name] = table
        elif source.role == "manifest":
            self.manifests.append((validated(ProcedureSpec, document), document))
        elif "sizing" in document:
            self.sizings.append((document, source.role == "step"))
        elif "plausibility" in document:
            self.plausibilities.append((document, source.role == "step"))
        else:
            self.count += sum(len(document[group]) for group in _GROUPS if isinstance(document.get(group), Fields))
            if self.count > MAX_RULES:
                raise Invalid(f"the procedure has more than the limit of {MAX_RULES} rules")
            self.read_step(validated(StepSpec, document), document, source)

    def read_step(self, spec: StepSpec, document: Fields, source: Source) -> None:
        for group in _GROUPS:
            kind = "rules" if group in ("inputs", "quantities") else group
            entries = (self.lent if source.role == "lent" else self.entries)[kind]
            nodes = as_fields(document[group]) if group in document else Fields()
            for (name, item), (key, node) in zip(getattr(spec, group).items(), nodes.items(), strict=True):
                location = key_location(key)
                if name in entries and not (item.replaces or source.role == "lent"):
                    remedy = "Rename one of them; in a variant, add 'replaces: true'."
                    self.problems.add(location, f"{quoted(name)} is declared at {entries[name].location} too", remedy)
                elif item.replaces and name not in entries and name not in self.lent[kind]:
                    self.problems.add(location, f"there is no {quoted(name)} to replace", suggest(name, entries))
                entries[name] = Entry(item, as_fields(node), location, group, len(self.sections), source.role != "step")
        with self.problems.at(locate(document, "text"), "text"):
            checked_prose(spec.text)
        if source.role == "lent":
            self.lent_sections.add(len(self.sections))
        elif spec.take:
            self.taken += [(as_text(name), len(self.sections)) for name in as_items(document["take"])]
        is_lent = source.role == "lent"
        self.sections.append(Section(source.step or spec.step, spec.title, spec.text, is_lent, tuple(spec.text_with)))
        if spec.text_with and source.role == "step":
            self.text_subjects += [(name, locate(document, "text_with")) for name in spec.text_with]
        if spec.examples and source.role == "step":
            self.examples += map(as_fields, as_items(document["examples"]))

    def borrow(self) -> None:
        """Adds of the lender's items those that are taken or needed. The procedure's own take precedence."""
        for taken, section in self.taken:
            name = str(taken)
            kind = next(
                (kind for kind, lent in self.lent.items() if name in lent and name not in self.entries[kind]), None
            )
            if kind is None:
                known = [each for lent in self.lent.values() for each in lent]
                self.problems.add(
                    taken.location, f"there is no {quoted(name)} to take from the lender", suggest(name, known)
                )
            else:
                self.entries[kind][name] = replace(self.lent[kind][name], section=section)
        if not self.lent_sections:
            return
        every_rule = self.lent["rules"] | self.entries["rules"]
        named = {
            name for entries in self.entries.values() for entry in entries.values() for name in mentioned(entry.spec)
        }
        for spec, _ in self.manifests:
            named.update(
                spec.summary.show if spec.summary else (), spec.pattern.model_dump().values() if spec.pattern else ()
            )
            named.update(name for _, names in spec.assembly or () for name in names)
            for roles in spec.runs.model_dump(exclude_defaults=True).values() if spec.runs else ():
                named.update(roles.values())
        needed = with_all_they_need(
            named | set(self.entries["rules"]), {name: e.spec for name, e in every_rule.items()}
        )
        self.entries["rules"] = {name: entry for name, entry in every_rule.items() if name in needed}
        # What is impossible in the lender's procedure is so here too.
        for name, entry in self.lent["constraints"].items():
            if mentioned(entry.spec) <= needed:
                self.entries["constraints"].setdefault(name, entry)
        placed = [entries for kind, entries in self.entries.items() if kind != "constraints"]
        in_use = {entry.section for entries in placed for entry in entries.values()}
        kept = [i for i in range(len(self.sections)) if i not in self.lent_sections]
        kept += sorted(self.lent_sections & in_use)
        self.sections = [self.sections[index] for index in kept]
        for entries in placed:
            entries.update({name: replace(entry, section=kept.index(entry.section)) for name, entry in entries.items()})
