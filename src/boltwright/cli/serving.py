"""The command that starts the workbench."""

import sys
from contextlib import suppress
from typing import Annotated

import typer

from boltwright.cli.console import say
from boltwright.cli.options import AllowOutside, CaseOrProject, Units
from boltwright.errors import InputError, Location

_LOOPBACK, _USUAL_PORT = "127.0.0.1", 8230


def serve(
    case: CaseOrProject,
    port: Annotated[int | None, typer.Option(min=0, max=65535, help=f"{_USUAL_PORT}, or else a free one.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Edit a case in the browser, beside its checks and equations. Only this machine can reach it.

    Of a project, it lists the joints.

    Example: boltwright serve joint.yaml
    """
    import logging
    import socket
    import webbrowser

    from werkzeug.serving import make_server

    from boltwright.case.discovery import is_project
    from boltwright.case.document import with_options
    from boltwright.case.draft import Draft
    from boltwright.case.model import Layout
    from boltwright.web.app import workbench
    from boltwright.web.form import form_of

    if is_project(case):
        from boltwright.web.project_app import project_workbench

        app = project_workbench(case, allow_outside)
    else:
        form_of(Draft.of_file(case, allow_outside))  # other errors can be put right in the form
        app = workbench(case, allow_outside, units and with_options(Layout(), units=units).units)
    for each in [_USUAL_PORT, 0] if port is None else [port]:
        with suppress(OSError):
            listener = socket.create_server((_LOOPBACK, each))
            break
    else:
        raise InputError.at(Location("--port"), f"port {port} is taken or not allowed", "Choose another, or 0.")
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"
    server = make_server(_LOOPBACK, listener.getsockname()[1], app, threaded=True, fd=listener.fileno())
    say(f"The workbench is at {address} until you press Ctrl+C.\n")
    sys.stdout.flush()
    if not no_browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.serve_forever()
