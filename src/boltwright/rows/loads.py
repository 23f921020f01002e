"""Reads `loads`, whatever its source."""

from boltwright.errors import Invalid, Problems
from boltwright.files.yaml_nodes import Fields, Node
from boltwright.rows.factor import with_factor
from boltwright.rows.fatigue import with_fatigue
from boltwright.rows.model import Folder, InputsT
from boltwright.rows.solvers.loads import is_solver_file, with_solver_loads


def with_loads(case: InputsT, node: Node, has_pattern: bool, folder: Folder, problems: Problems) -> InputsT:
    known = len(problems)
    if is_solver_file(node, folder):
        case = with_solver_loads(case, node, has_pattern, folder, problems)
    else:
        from boltwright.rows.table_loads import with_table_loads

        case = with_table_loads(case, node, has_pattern, folder, problems)
    if not isinstance(node, Fields) or len(problems) > known:
        return case
    if "factor" in node:
        with problems.at(node["factor"].location, "factor"):
            case = with_factor(case, node["factor"])
    if "fatigue" in node:
        with problems.at(node["fatigue"].location, "fatigue"):
            if has_pattern:
                raise Invalid("with a pattern, each bolt has its own cycle", "Move it under 'pattern'.")
            case = with_fatigue(case, node["fatigue"])
    return case
