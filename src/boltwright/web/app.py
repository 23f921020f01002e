"""The workbench's routes. They serve the page's own script, and are no public interface."""

import io
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request, send_file

import boltwright
from boltwright.case.draft import Draft
from boltwright.errors import InputError
from boltwright.resources import TEMPLATES
from boltwright.web.form import form_of, inherited_of
from boltwright.web.guards import guarded_app
from boltwright.web.open_case import ChangedOnDisk, OpenCase
from boltwright.web.pasted_rows import with_pasted_rows
from boltwright.web.results import derivation_html, results


def workbench(path: Path, allow_outside: bool, units: str | None = None) -> Flask:
    app, case = guarded_app(__name__), OpenCase(path, allow_outside)
    app.json.sort_keys = False  # type: ignore[attr-defined]

    def sent(key: str, kind: type = str) -> Any:
        body = request.get_json()
        return body[key] if isinstance(body, dict) and isinstance(body.get(key), kind) else abort(400)

    def draft() -> Draft:
        return case.draft(sent("version"), sent("data", dict))

    @app.errorhandler(InputError)
    def refused(error: InputError) -> tuple[Response, int]:
        return jsonify(refusal=str(error)), 409 if isinstance(error, ChangedOnDisk) else 422

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/report.css")
    def report_styles() -> Response:
        return send_file(TEMPLATES / "report.css")

    @app.get("/api/case")
    def read() -> dict[str, Any]:
        version, stored = case.read()
        return {
            "name": path.name,
            "version": version,
            "data": stored.data,
            "form": form_of(stored),
            "inherited": inherited_of(stored),
        }

    @app.get("/api/version")
    def version() -> dict[str, str]:
        return {"version": case.version_on_disk(), "files": case.version_of_files()}

    @app.post("/api/evaluate")
    def evaluate() -> dict[str, Any]:
        edited = draft()
        only = set(map(str, sent("only", list))) if "only" in request.get_json() else None
        return results(edited, units, case.watch, only)

    @app.post("/api/derivation")
    def derivation() -> dict[str, str]:
        return {"html": derivation_html(draft(), sent("anchor"), units)}

    @app.post("/api/rows")
    def rows() -> dict[str, Any]:
        data, remarks = with_pasted_rows(draft(), sent("text"))
        return {"data": data, "remarks": remarks}

    @app.post("/api/save")
    def save() -> dict[str, str]:
        return {"version": case.save(draft())}

    @app.post("/api/yaml")
    def as_yaml() -> Response:
        return send_file(io.BytesIO(draft().content()), "application/yaml")

    @app.post("/api/pdf")
    def as_pdf() -> Response:
        calculation = boltwright.evaluate(draft().case_as_written())
        return send_file(io.BytesIO(boltwright.render(calculation, "pdf", units=units)), "application/pdf")

    return app
