"""Says what a sender's own translation has made of the words that carry the verdict."""

from boltwright.archive.statement import Statement
from boltwright.errors import quoted
from boltwright.language.speaking import _
from boltwright.report.translation import Translation, built_in_languages


def translation_statements(translation: Translation, verdict: str) -> list[Statement]:
    if not translation.own:
        return []
    words = _status_words(translation)
    passing = {_letters(_status_words(Translation(code))["pass"]) for code in built_in_languages()}
    statements = [
        Statement("translation", "problem", f"The translation prints {name.upper()} as {quoted(word)}, a pass.")
        for name, word in words.items()
        if name != "pass" and _letters(word) in {*passing, _letters(words["pass"])}
    ]
    listed = ", ".join(f"{name.upper()} as {quoted(word)}" for name, word in words.items())
    text = (
        f"The pages come from the sender's own translation, which can say anything. It prints {listed}. "
        f"Trust the verdict stated here: {verdict.upper()}."
    )
    return [*statements, Statement("translation", "note", text)]


def _status_words(translation: Translation) -> dict[str, str]:
    with translation.spoken():
        return {"pass": _("PASS"), "fail": _("FAIL"), "incomplete": _("INCOMPLETE")}


def _letters(word: str) -> str:
    return "".join(filter(str.isalnum, word.casefold()))
