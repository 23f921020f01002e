"""How far up a case with a base may reach: to the folder of a project that takes it in.

The consent lies above the case's folder, where whoever sent the case cannot have put it.
"""

import os
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from boltwright.errors import InputError
from boltwright.files.text import decode, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, Items, Text, parse_yaml


def project_folder(own: Path, wanted: Path, yaml_files: Callable[[Path], Iterable[Path]]) -> Path | None:
    """The nearest folder that holds `wanted`, and a project with a joint in the folder `own`."""
    own, wanted = own.resolve(), wanted.resolve()
    for folder in (each for each in own.parents if wanted.is_relative_to(each)):
        for file in yaml_files(folder):
            with suppress(InputError):
                listed, beside = _joints_of(file, read_bytes(file, MAX_YAML_BYTES))
                if own in beside or not listed.isdisjoint((own, *own.parents)):
                    return folder
    return None


@lru_cache(maxsize=64)
def _joints_of(file: Path, content: bytes) -> tuple[frozenset[Path], frozenset[Path]]:
    """What a project lists, and the folders of the files among that."""
    is_likely = re.search(r"""\bjoints["']?\s*:""", decode(content, str(file)))
    joints = parse_yaml(content, str(file)).get("joints") if is_likely else None
    names = [each for each in (joints if isinstance(joints, Items) else [joints]) if isinstance(each, Text)]
    paths = [Path(os.path.normpath(file.parent / each.strip().replace("\\", "/"))) for each in names if each.strip()]
    return frozenset(paths), frozenset(each.parent for each in paths if each.suffix.lower() in (".yaml", ".yml"))
