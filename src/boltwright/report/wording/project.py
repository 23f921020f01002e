"""The single words of a project's tables and running heads."""

from boltwright.language.phrases import phrase

VERDICTS = {"pass": phrase("PASS"), "fail": phrase("FAIL"), "incomplete": phrase("INCOMPLETE")}
STATES = {
    "draft": phrase("draft"),
    "checked": phrase("checked"),
    "approved": phrase("approved"),
    "rejected": phrase("rejected"),
    "stale": phrase("stale"),
    "unverified": phrase("unverified"),
}
