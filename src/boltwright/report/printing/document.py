"""Something to print: a template, what it shows, and the equations in it."""

from dataclasses import field
from typing import Any

from boltwright.case.model import Layout
from boltwright.frozen import frozen
from boltwright.report.printing.equations import Equations


@frozen
class Document:
    template: str
    content: dict[str, Any]
    layout: Layout
    equations: Equations = field(default_factory=Equations)
    attachments: dict[str, bytes] = field(default_factory=dict)  # of the PDF
