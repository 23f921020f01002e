"""The lines of a `loads` block."""

import json
import re
from collections.abc import Iterable

OPEN = '"?"'


def word(text: str) -> str:
    """A name from the user's file, as YAML reads it back."""
    return text if re.fullmatch(r"\w([\w .@-]*\w)?", text) else json.dumps(text, ensure_ascii=False)


def words(texts: Iterable[str]) -> str:
    return f"[{', '.join(map(word, texts))}]"


def commented(entries: list[tuple[str, str]]) -> list[str]:
    width = min(max(len(line) for line, _ in entries), 44)
    return [
        "loads:",
        *(f"  {line:<{width}}  # {' '.join(comment.split())}" if comment else f"  {line}" for line, comment in entries),
    ]
