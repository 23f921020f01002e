"""Many documents as one: the front matter, then each of the others, which knows nothing of the rest."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import Any, TypeVar

from boltwright.case.model import Layout
from boltwright.frozen import frozen
from boltwright.language.speaking import note_untranslated, noting_untranslated
from boltwright.progress import tracked
from boltwright.report.printing.document import Document
from boltwright.report.printing.equations import library_threads
from boltwright.workers import in_parallel

R = TypeVar("R")


@frozen
class Volume:
    document: Callable[[str], Document]  # for "html" or "pdf"; it is made in the process that lays it out
    anchor: str = ""  # by which the front matter links to it
    label: str = ""  # of its bookmark
    head: Mapping[str, str] = field(default_factory=dict)  # what the template of the running heads shows of it


@frozen
class Binder:
    front: Volume
    volumes: Sequence[Volume]
    layout: Layout
    running: dict[str, Any]  # what the running heads and feet show on every page
    attachments: dict[str, bytes] = field(default_factory=dict)  # of the PDF

    def for_each(self, work: Callable[[Volume], R], stage: str) -> list[R]:
        """The front matter first."""
        volumes = [self.front, *self.volumes]
        if library_threads.is_set():
            return [work(each) for each in tracked(stage, volumes)]

        def noting(volume: Volume) -> tuple[R, set[str]]:
            with noting_untranslated() as untranslated:
                return work(volume), untranslated

        done = in_parallel(noting, volumes, stage)
        note_untranslated(text for _, untranslated in done for text in untranslated)
        return [result for result, _ in done]
