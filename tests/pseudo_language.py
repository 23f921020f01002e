"""A language in which no translated text has a Latin word or a decimal point, so that all other text shows."""

import re
from functools import cache
from html.parser import HTMLParser

from boltwright.engine.calculation import Calculation
from boltwright.files.yaml_nodes import Fields, Items, read_yaml
from boltwright.language.speaking import Language, speaking
from boltwright.report.messages import built_in_catalogues
from boltwright.report.outputs.case_document import report_document
from boltwright.report.outputs.project_document import project_document
from boltwright.report.printing.render import rendered
from boltwright.review.review import Review

_KEPT = re.compile(r"(\{[^{}]*\}|<[^<>]*>|&\w+;)")
_WORD = re.compile(r"(?<![\w.])(?:[A-Za-z][a-z]+|[A-Z]{4,}|\d+\.\d+)(?![\w]|\.\w)")
_UNITS_AND_FUNCTIONS = "Nm mm kg bar ppm rad lbf ksi min max sin cos tan arctan arccos arcsin ln log exp Boltwright"
_PROPERTY_CLASSES = ("8.8", "10.9", "12.9")


class _Prose(HTMLParser):
    """What a reader sees, but for code and the letters of symbols."""

    def __init__(self):
        super().__init__()
        self.texts, self.within = [], []

    def handle_starttag(self, tag, attributes):
        names = dict(attributes)
        is_index = tag == "tspan" and ("dy" in names or "baseline-shift" in names)
        if is_index or tag in ("style", "script", "code", "sub", "sup", "mi", "msub", "msubsup") or tag in self.within:
            self.within.append(tag)
        self.texts += [names[each] or "" for each in ("title", "aria-label", "alt", "placeholder") if each in names]

    def handle_endtag(self, tag):
        if self.within[-1:] == [tag]:
            self.within.pop()

    def handle_data(self, data):
        self.texts += [] if self.within else [data]


@cache
def catalogues():
    return built_in_catalogues("de")


@cache
def pseudo_language():
    def disguised(text):
        pieces = enumerate(_KEPT.split(text))
        return "".join(piece if index % 2 else re.sub(r"[A-Za-z0-9]", "ж", piece) for index, piece in pieces)

    messages = [each for own in reversed(catalogues().values()) for each in own]
    forms = {each.english: tuple(map(disguised, filter(None, [each.english, each.plural]))) for each in messages}
    return Language("xx", ",", forms, forms)


def english_in_report(result, layout, earlier=None):
    """Each word, and each number with a point, that the user did not write, with the text around it."""
    is_case = isinstance(result, Calculation)
    read = result.case if is_case else result.project
    cases = [read] if is_case else [joint.case for joint in read.joints]
    with speaking(pseudo_language()):
        if is_case:
            page = rendered(report_document(Review.of(result), layout, "html", earlier), "html")
        else:
            page = rendered(project_document(result, layout, earlier), "html")
    reader = _Prose()
    reader.feed(page.decode())
    text = " ".join(" ".join(reader.texts).split())
    files = [file for each in (read, *cases) for file in each.named_files]
    own = {" ".join(each.split()) for file in files for each in _written_in(file)}
    own |= {name for case in cases for name in (*case.procedure.checks, *case.procedure.bibliography)}
    for each in sorted(filter(_WORD.search, own), key=len, reverse=True):
        if each in text:
            text = re.sub(rf"(?<!\w){re.escape(each)}(?!\w)", "…", text)
    text = re.sub(r"…/\S*", "…", text)  # the name of a load case
    allowed = [*_UNITS_AND_FUNCTIONS.split(), *_PROPERTY_CLASSES]
    return {
        found[0]: text[max(found.start() - 30, 0) : found.end() + 30]
        for found in _WORD.finditer(text)
        if found[0] not in allowed
    }


def _written_in(file):
    yield from (file.name, file.path.name, file.path.stem)
    if file.path.suffix == ".yaml":
        yield from _scalars(read_yaml(file.path))
    elif file.path.suffix == ".csv":
        yield from re.split(r"[,;\n]", file.path.read_text(encoding="utf-8"))


def _scalars(node):
    if isinstance(node, Fields | Items):
        for each in node.values() if isinstance(node, Fields) else node:
            yield from _scalars(each)
    elif not re.match(r"-?[\d.]+( |$)", node):  # a quantity is ours to print
        yield from (node, *re.split(r"[*`#\n]+|^- ", node, flags=re.M))
