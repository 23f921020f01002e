"""The starter's placeholder text in a project and its joints."""

from boltwright.case.placeholders import placeholder_notes
from boltwright.project.model import Project


def placeholder_lines(project: Project) -> list[str]:
    of_joints = (
        f"{joint.name}: {note}"
        for joint in project.joints
        for note in placeholder_notes(joint.case, bool(joint.case.signoffs))
    )
    return [*placeholder_notes(project, bool(project.signoffs)), *of_joints]
