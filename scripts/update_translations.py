"""Brings the built-in .po files up to date with the program, the templates and the rules."""

import sys

from boltwright.language.updating import update_catalogue
from boltwright.report.messages import built_in_catalogues

for code in sys.argv[1:] or ["de"]:
    for path, messages in built_in_catalogues(code).items():
        count, missing = update_catalogue(path, code, messages, keeps_obsolete=False)
        print(f"{path}: {count} texts, {missing} to translate")
