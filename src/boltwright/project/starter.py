"""The files of a new project: two joints with one base and one load table."""

import json
import os
from pathlib import Path

_COMMON = """\
# What the joints share. A joint's own file takes precedence.
procedure: vdi2230
document: {revision: A}  # also: project, author, company

inputs:
  joint: through
  n: 0.5
  mu_Tmin: 0.15
  S_Greq: 1.2
  R_z: 16 um
  tightening: torque_tested
  mu_Gmin: 0.12
  mu_Kmin: 0.12

loads:
  file: loads.csv
  columns: {id: Load case}
"""
_JOINT = """\
base: common.yaml
title: {title}

inputs:
  bolt: {bolt}
  plates:
    - {{l: 20 mm, material: S355J0}}
    - {{l: 20 mm, material: S355J0}}
  D_A: {width}

loads:
  where: {{Joint: {name}}}  # its rows of the table
"""
_LOADS = """\
Joint,Load case,F_Amax [kN],F_Amin [kN],F_Qmax [kN]
cover,operation,6,0,0.5
cover,overload,8,0,1
foot,operation,10,0,1.5
foot,overload,14,0,2
"""
_PROJECT = """\
# title: Gearbox unit  # otherwise the file's name
document: {revision: A}  # also: number, date, project, author, company
# description: The joints of the gearbox's housing.  # what is reviewed and why, in Markdown

joints:  # case files, or folders of them
  - FOLDER

revisions:
  - {revision: A, change: First issue}  # also: date, author

report: {detail: standard}  # of each joint: summary, standard or full
"""


def starter_project(path: Path) -> dict[Path, str]:
    """All but the project file lie in one folder of their own, so a second project can be started beside it."""
    folder = path.with_name(f"{path.stem}-joints" if os.path.lexists(path.with_name("joints")) else "joints")
    return {
        path: _PROJECT.replace(
            "FOLDER", "joints" if folder.name == "joints" else json.dumps(folder.name, ensure_ascii=False)
        ),
        folder / "common.yaml": _COMMON,
        folder / "loads.csv": _LOADS,
        folder / "cover.yaml": _JOINT.format(title="Cover", bolt="ISO 4014 M12x60-8.8", width="40 mm", name="cover"),
        folder / "foot.yaml": _JOINT.format(title="Foot", bolt="ISO 4014 M16x65-8.8", width="50 mm", name="foot"),
    }
