"""The ids of a page, and the links to them. Users' text is escaped, so only our own tags can match."""

import re

_ID = re.compile(r'\sid="([^"]*)"')
_LINK = re.compile(r'(<a\b[^<>]*?)\shref="#([^"]*)"')
_TAG = re.compile(r"<[A-Za-z][^<>]*>")
_NAME_IN_TAG = re.compile(r"""(\sid=["']|href=["']#|url\(#)""")


def without_dead_links(page: str) -> str:
    """A link to a chapter that is left out becomes plain text."""
    targets = set(_ID.findall(page))
    return _LINK.sub(lambda link: link[0] if link[2] in targets else link[1], page)


def prefixed(page: str, prefix: str) -> str:
    """So that many pages can stand in one."""
    return _TAG.sub(lambda tag: _NAME_IN_TAG.sub(rf"\g<1>{prefix}", tag[0]), page)
