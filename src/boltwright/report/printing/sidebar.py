"""The sidebar and the script of a report on screen. They are added to the page that the templates have made."""

import hashlib
import re
from base64 import b64encode
from collections.abc import Sequence
from functools import cache

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.report.printing.templating import filled
from boltwright.resources import TEMPLATES

_PLACE = "<!-- sidebar -->"
# Users' text is escaped, so only the templates' own tags can match.
_CHAPTER = re.compile(
    r'<h2\b[^<>]*?\sid="([^"]+)"[^<>]*>(.*?)</h2>\s*(<span class="status [^<>]*>[^<>]*</span>)?', re.S
)
_NUMBER = re.compile(r'\s*<span class="step">(.*?)</span>', re.S)
_NOT_IN_A_LINK = re.compile(r"<(?!/?(?:sub|sup|i)>)[^<>]*>")
_POLICY = re.compile(r"""(<meta http-equiv="Content-Security-Policy" content="default-src 'none';)""")
_NEEDS_SCRIPT = ('<details class="fold"', '<div class="load-cases"', '<nav class="sidebar"')


@frozen
class Chapter:
    anchor: str
    number: Markup  # of a step
    title: Markup
    status: Markup


@frozen
class JointEntry:
    anchor: str
    number: str
    title: str
    verdict: str
    chapters: Sequence[Chapter]


def chapters_of(page: str) -> list[Chapter]:
    chapters = []
    for anchor, heading, status in _CHAPTER.findall(page):
        number = _NUMBER.match(heading)
        title = _NOT_IN_A_LINK.sub("", heading[number.end() if number else 0 :]).strip()
        if anchor != "summary" and not anchor.endswith("contents"):
            chapters.append(Chapter(Markup(anchor), Markup(number[1] if number else ""), Markup(title), Markup(status)))
    return chapters


def with_sidebar(page: str, joints: Sequence[JointEntry] = ()) -> str:
    chapters = chapters_of(page) if _PLACE in page else []
    sidebar = filled("sidebar.html", {"chapters": chapters, "joints": joints}) if len(chapters) > 2 else ""
    return page.replace(_PLACE, sidebar, 1)


def without_sidebar(page: str) -> str:
    return page.replace(_PLACE, "")


def with_script(page: str) -> str:
    """The page's policy lets this one script run, by its hash, and so nothing that a text or a template holds."""
    if not any(each in page for each in _NEEDS_SCRIPT):
        return page
    digest = b64encode(hashlib.sha256(_script().encode()).digest()).decode()
    page = _POLICY.sub(rf"\1 script-src 'sha256-{digest}';", page, count=1)
    start, tag, end = page.rpartition("</body>") if "</body>" in page else (page, "", "")
    return f"{start}<script>{_script()}</script>\n{tag}{end}"


@cache
def _script() -> str:
    return (TEMPLATES / "screen.js").read_text(encoding="utf-8")
