"""The workbench of a project: the list of its joints, read anew each time."""

from pathlib import Path

from flask import Flask, render_template_string

import boltwright
from boltwright.errors import InputError
from boltwright.report.outputs.many_cases import CaseLine
from boltwright.report.outputs.project_text import project_headline
from boltwright.report.wording.coverage import coverage_lines
from boltwright.web.guards import guarded_app

_PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><title>{{ title }}</title>
<style>
body { font: 15px/1.45 system-ui, sans-serif; margin: 2em auto; max-width: 72em; padding: 0 1em }
table { border-collapse: collapse } th, td { border-bottom: 1px solid #ccc; padding: .4em 1em .4em 0; text-align: left }
pre { white-space: pre-wrap } .pass { color: #176b2c } .fail, pre { color: #b3261e } .incomplete { color: #8a5a00 }
</style>
<h1>{{ title }}</h1>
{% if error %}<pre>{{ error }}</pre>{% else %}
<p><b class="{{ verdict }}">Verdict: {{ verdict | upper }}.</b> {{ headline }}</p>
<table><tr><th>Verdict<th>Joint<th>Governing<th>Approval<th>
{% for joint in joints %}<tr><td class="{{ joint.verdict }}"><b>{{ joint.verdict | upper }}</b><td>{{ joint.name }}
<td>{{ joint.governing }}<td>{{ joint.approval }}<td>{{ joint.words }}{% endfor %}
</table>
<ul>{% for line in coverage %}<li>{{ line }}{% endfor %}</ul>
{% endif %}
<p>To edit a joint, run <code>boltwright serve</code> with its file. Then reload this page.</p>
"""


def project_workbench(path: Path, allow_outside: bool) -> Flask:
    app = guarded_app(__name__)

    @app.get("/")
    def page() -> str:
        try:
            review = boltwright.evaluate(boltwright.load_project(path, allow_outside=allow_outside))
            return render_template_string(
                _PAGE,
                title=review.project.title,
                verdict=review.verdict,
                headline=project_headline(review),
                joints=[CaseLine.of(name, each) for name, each in review.reviews.items()],
                coverage=coverage_lines(review),
            )
        except InputError as error:
            return render_template_string(_PAGE, title=path.name, error=str(error))

    return app
