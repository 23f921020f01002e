"""Tells Markdown from an engineer's own signs. Where a sign could be either, it is printed."""

import re
from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from markdown_it import MarkdownIt, rules_block, rules_inline
from markdown_it.rules_block import StateBlock
from markdown_it.rules_block.table import escapedSplit, getLine
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

_DEEPEST_LIST = 16  # levels of tags; the parser would skip what lies deeper than its own limit
_BEFORE_MARK, _AFTER_MARK = "([\"'“„‘‚«»—–", ")]\"'”“’‘«».,;:!?—–-"
_HEADING = re.compile(r"(##+) .*[^#]|# (?![\da-z])[^:=]*[^#:=]|(#+) [^#]+ \2")
_UNDERLINE = re.compile(r"-{3,}|={3,}")
_OWN_LINE = re.compile(r" *(?:[<>#|•]|\[[^\]\n]+\]:|\d+[.)] )| +")
_ESCAPE = re.compile(r"\\[*_`\[\]]")
_PATH = re.compile(r":\\|\.\\|\\\\|\\[^\W_]|\\\*\.\w|[a-z]{3}\\_")
_TITLE = r"""(?:\s+(?P<quote>["'])(?P<title>[^\n]*?)(?P=quote))?"""
_LINK = re.compile(rf"\[(?P<label>[^\[\]]+)\]\((?P<address>(?:https?://|mailto:)(?:[^\s()]|\([^\s()]*\))+){_TITLE}\)")
_ADDRESS = re.compile(r"<((?:https?://|mailto:)[^\s<>]+)>")
_LABEL = r"!\[(?P<label>(?:[^\[\]]|\[[^\[\]]*\])*)\]"
_PICTURE = re.compile(rf"{_LABEL}\( *<?(?P<name>(?:[^()\n]|\([^()\n]*\))+?)>?{_TITLE} *\)")
_PICTURE_BY_KEY = re.compile(rf"{_LABEL}(?: ?\[(?P<key>[^\[\]]*)\])?")
_DEFINITION = re.compile(r"(?m)^ {0,3}\[([^\[\]\n]+)\]: *<?([^\s<>]+)")


def as_html(text: str, with_pictures: bool) -> str:
    definitions = {key.lower(): name for key, name in _DEFINITION.findall(text)}
    context = {"with_pictures": with_pictures, "definitions": definitions}
    tokens = _PARSER.parse(text, context)
    _keep_list_markers(tokens)
    for token in tokens:
        if token.type in ("heading_open", "heading_close"):  # the user's rank below the report's own
            token.tag = f"h{min(int(token.tag[1]) + 3, 6)}"
        elif token.type == "fence" and token.info.strip():
            token.content, token.info = f"{token.info.strip()}\n{token.content}", ""
    return str(_PARSER.renderer.render(tokens, _PARSER.options, context)).strip()


def _keep_list_markers(tokens: Sequence[Token]) -> None:
    """Numbers are printed as typed, and so is a dash that could be a minus."""
    lists: list[tuple[Token, list[int]]] = []
    for index, token in enumerate(tokens):
        if token.type.endswith("_list_open"):
            lists.append((token, []))
        elif token.type == "list_item_open":
            lists[-1][1].append(index)
        elif token.type.endswith("_list_close"):
            opening, items = lists.pop()
            starts = [
                tokens[each + 2].content[:1] if tokens[each + 1].type == "paragraph_open" else "" for each in items
            ]
            if opening.markup in "-*" and len(items) > 1 and all(each and not each.isdigit() for each in starts):
                continue
            opening.attrSet("style", "list-style: none")
            for each in items:
                tokens[each].meta["marker"] = tokens[each].info + tokens[each].markup


def _list_item(renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    marker = tokens[index].meta.get("marker")
    return f'<li><span class="marker">{marker} </span>' if marker else "<li>"


def _list(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    return state.level < _DEEPEST_LIST and rules_block.list_block(state, start, end, silent)


def _heading(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """Not "# of bolts: 12"."""
    return bool(_HEADING.fullmatch(getLine(state, start).strip())) and rules_block.heading(state, start, end, silent)


def _underlined(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    is_underlined = start + 1 < end and _UNDERLINE.fullmatch(getLine(state, start + 1).strip())
    return bool(is_underlined) and rules_block.lheading(state, start, end, silent)


def _table(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """With the cells beyond the header."""
    first = len(state.tokens)
    if not rules_block.table(state, start, end, silent):
        return False
    tokens, state.tokens[first:] = state.tokens[first:], []
    beyond: list[str] = []
    for token in tokens:
        if token.type == "tr_open" and token.map:
            cells = escapedSplit(getLine(state, token.map[0]).strip())
            beyond = cells[cells[0] == "" : len(cells) - (cells[-1] == "")]
        elif token.type == "inline":
            beyond = beyond[1:]
        elif token.type == "tr_close":
            for cell in beyond:
                content = Token("inline", "", 0, content=cell.strip(), children=[])
                state.tokens += [Token("td_open", "td", 1), content, Token("td_close", "td", -1)]
        state.tokens.append(token)
    return True


def _stands_at_start(state: StateInline) -> bool:
    before = state.src[max(state.pos - 8, 0) : state.pos].rstrip("*_")[-1:]
    return not before.strip() or before in _BEFORE_MARK


def _emphasis(state: StateInline, silent: bool) -> bool:
    """Only around whole words: 3*4*5 and D**2 - d**2 are arithmetic."""
    first, may_open = len(state.delimiters), _stands_at_start(state)
    if not rules_inline.emphasis.tokenize(state, silent):
        return False
    after = state.src[state.pos : state.pos + 8].lstrip("*_")
    may_close = not after[:1].strip() or (after[0] in _AFTER_MARK and not after[1:2].isdigit())
    for each in state.delimiters[first:]:
        each.open, each.close = each.open and may_open and after[:1] not in ".)", each.close and may_close
    return True


def _code(state: StateInline, silent: bool) -> bool:
    return _stands_at_start(state) and rules_inline.backtick(state, silent)


def _escape(state: StateInline, silent: bool) -> bool:
    r"""\* is a star, but a path keeps its backslashes."""
    if not _ESCAPE.match(state.src, state.pos):
        return False
    before, after = state.src[max(state.pos - 200, 0) : state.pos + 1], state.src[state.pos + 1 : state.pos + 200]
    return not _PATH.search(before.split()[-1] + after.split()[0]) and rules_inline.escape(state, silent)


def _new_line(state: StateInline, silent: bool) -> bool:
    """Lines run together, unless the next is indented or starts like an entry of its own."""
    if state.src[state.pos] != "\n":
        return False
    rest = state.src[state.pos + 1 : state.pos + 200]
    indent = len(rest) - len(rest.lstrip(" "))
    is_break = state.pending.endswith("  ") or _OWN_LINE.match(rest)
    return _put(state, "<br>\n" + "\u00a0" * indent if is_break else "\n", state.pos + 1 + indent)


def _link(state: StateInline, silent: bool) -> bool:
    """Paper has nothing to click on, so the address is printed."""
    if bare := _ADDRESS.match(state.src, state.pos):
        return _put(state, f'<a href="{escape(bare[1])}">{escape(bare[1])}</a>', bare.end())
    if not (link := _LINK.match(state.src, state.pos)):
        return False
    label, address = _PARSER.renderInline(link["label"], state.env), escape(link["address"])
    beside = ", ".join(filter(None, [address * (link["label"] != link["address"]), escape(link["title"] or "")]))
    return _put(state, f'<a href="{address}">{label}</a>' + f" ({beside})" * bool(beside), link.end())


def _picture(state: StateInline, silent: bool) -> bool:
    if not state.env["with_pictures"]:
        return False
    if found := _PICTURE.match(state.src, state.pos):
        name, title = found["name"], found["title"]
    elif found := _PICTURE_BY_KEY.match(state.src, state.pos):
        name, title = state.env["definitions"].get((found["key"] or found["label"]).lower()), ""
    if not (found and name):
        return False
    name = re.sub(r"\\([_*()\\])", r"\1", name)
    caption = escape(". ".join(filter(None, [found["label"], title])))
    picture = f'<img src="{escape(name)}" alt="{escape(found["label"])}">'
    return _put(state, picture + f'<span class="legend">{caption}</span>' * bool(caption), found.end())


def _put(state: StateInline, html: str, end: int) -> bool:
    state.push("html_inline", "", 0).content = html
    state.pos = end
    return True


def _parser() -> MarkdownIt:
    parser = MarkdownIt("js-default").disable(["reference", "blockquote", "entity", "strikethrough", "autolink"])
    ends_paragraph: Any = {"alt": ["paragraph"]}
    blocks = {"list": _list, "heading": _heading, "table": _table}
    for name, block in blocks.items():
        parser.block.ruler.at(name, block, ends_paragraph)
    parser.block.ruler.at("lheading", _underlined)
    inline: dict[str, Callable[[StateInline, bool], bool]] = {
        "emphasis": _emphasis,
        "backticks": _code,
        "escape": _escape,
        "newline": _new_line,
        "link": _link,
        "image": _picture,
    }
    for name, rule in inline.items():
        parser.inline.ruler.at(name, rule)
    parser.add_render_rule("list_item_open", _list_item)
    return parser


_PARSER = _parser()
