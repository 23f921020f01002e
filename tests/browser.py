"""Opens the workbench or a report in Chromium, as a user would."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
SETTLED = "#results[aria-busy=false]"


@contextmanager
def served(case):
    command = [sys.executable, "-m", "boltwright", "serve", case, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http\S+", server.stdout.readline())[0]
        finally:
            server.kill()


@contextmanager
def opened(case):
    """The page must raise no error, and ask for nothing but its own server."""
    with served(case) as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        troubles = []
        page.on("pageerror", troubles.append)
        page.on("request", lambda request: address in request.url or troubles.append(request.url))
        page.goto(address)
        page.wait_for_selector(SETTLED, timeout=90_000)
        yield page
        assert troubles == []


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@contextmanager
def reading(browser, file, place="", **options):
    """A report, which must raise no error and ask for nothing."""
    with browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | options) as context:
        page, troubles = context.new_page(), []
        page.on("pageerror", troubles.append)
        page.on("request", lambda request: request.url.startswith(file.as_uri()) or troubles.append(request.url))
        page.goto(file.as_uri() + place)
        yield page
        assert troubles == []
