"""Who may call the workbench: only its own page, on this machine."""

from flask import Flask, Response, abort, request

from boltwright.files.text import MEGABYTE

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; "
    "style-src 'self' 'unsafe-inline'; frame-ancestors 'none'; form-action 'none'; base-uri 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def guarded_app(name: str) -> Flask:
    app = Flask(name)
    # A name other than these was pointed at this machine by another site.
    app.config.update(MAX_CONTENT_LENGTH=10 * MEGABYTE, TRUSTED_HOSTS=["127.0.0.1", "localhost"])

    @app.before_request
    def only_from_this_page() -> None:
        own = request.host_url.rstrip("/")
        site = request.headers.get("Sec-Fetch-Site", "none")
        if request.headers.get("Origin", own) != own or site not in ("none", "same-origin"):
            abort(403)

    @app.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app
