"""Says what a sender's own translation, or that of another release, has made of the words that carry the verdict."""

from boltwright.archive.statement import Statement
from boltwright.errors import quoted
from boltwright.language.speaking import Language, _, speaking
from boltwright.report.translation import Translation, built_in_languages
from boltwright.report.wording.headline import approval_words, foot_words

_GOOD = ("pass", "approved", "approved at the foot", "accept")


def translation_statements(translation: Translation, of_pages: Language, verdict: str) -> list[Statement]:
    return [*(_of_own(translation, verdict) if translation.own else []), *_reworded(translation.language, of_pages)]


def _reworded(today: Language, of_pages: Language) -> list[Statement]:
    ours, theirs = _deciding_words(today), _deciding_words(of_pages)
    changed = {name: word for name, word in theirs.items() if word != ours[name]}
    if not changed:
        return []
    good = {_letters(each[name]) for each in (ours, theirs, _deciding_words(Language())) for name in _GOOD}
    listed = ", ".join(f"{quoted(word)} for {quoted(ours[name])}" for name, word in changed.items())
    if any(_letters(theirs[name]) in good for name in theirs if name not in _GOOD):
        return [Statement("translation", "problem", f"The report's words turn the meaning round: it prints {listed}.")]
    text = f"Its words cannot be compared with this release's: it prints {listed}. Trust what is stated here."
    return [Statement("translation", "note", text)]


def _deciding_words(language: Language) -> dict[str, str]:
    with speaking(language):
        feet = {f"{state} at the foot": foot_words(state, "pass").partition(" · ")[0] for state in approval_words()}
        roles = {"author": _("Author"), "checker": _("Checker"), "approver": _("Approver")}
        statuses = {"pass": _("PASS"), "fail": _("FAIL"), "incomplete": _("INCOMPLETE"), "waived": _("WAIVED")}
        return statuses | approval_words() | feet | roles | {"accept": _("Accepts."), "reject": _("Rejects.")}


def _of_own(translation: Translation, verdict: str) -> list[Statement]:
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
