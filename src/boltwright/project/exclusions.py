"""Reads `left_out`: why no joint takes some rows, sheets, elements or subcases."""

import posixpath

from boltwright.errors import Invalid, Problems, quoted, suggest
from boltwright.files.yaml_nodes import Items, Node, as_fields, as_items, as_text, check_keys
from boltwright.project.model import Exclusion

SELECTORS = ("rows", "sheets", "elements", "subcases")


def read_exclusions(node: Node, load_files: list[str] | None, problems: Problems) -> tuple[Exclusion, ...]:
    """`load_files` is None where not every joint could be read."""
    from boltwright.rows.solvers.ids import read_ids

    def texts(node: Node) -> tuple[str, ...]:
        return tuple(as_text(each).strip() for each in (node if isinstance(node, Items) else [node]))

    exclusions = []
    for entry in as_items(node):
        with problems.at(entry.location, "left_out"):
            fields = as_fields(entry)
            check_keys(fields, ("file", "reason", *SELECTORS), problems, ("file", "reason"))
            if "file" not in fields or "reason" not in fields:
                continue
            file = posixpath.normpath(as_text(fields["file"]).strip().replace("\\", "/"))
            if load_files is not None and file not in load_files:
                raise Invalid(f"no joint takes loads from {quoted(file)}", suggest(file, load_files))
            named = {key: texts(fields[key]) for key in SELECTORS[:2] if key in fields}
            named |= {key: read_ids(fields[key]).names for key in SELECTORS[2:] if key in fields}
            if not any(named.values()):
                raise Invalid("nothing is named", "Add 'rows', 'sheets', 'elements' or 'subcases'.")
            exclusions.append(Exclusion(file, " ".join(as_text(fields["reason"]).split()), **named))
    return tuple(exclusions)
