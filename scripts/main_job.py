"""Does the main job with the installed Boltwright, in the current folder, and checks each result.

try_versions.py runs it in the environment that it has made. The arguments name the distributions that it installed.
"""

import csv
import json
import math
import os
import platform
import re
import shutil
import subprocess
import sys
import traceback
import urllib.request
from importlib.metadata import version
from pathlib import Path

import pypdfium2
import xlsxwriter
from python_calamine import CalamineWorkbook

import boltwright

ROOT = Path(__file__).resolve().parents[1]
BOLTWRIGHT = shutil.which("boltwright", path=Path(sys.executable).parent)


def cli(*arguments: str, status: int = 0) -> str:
    done = subprocess.run([BOLTWRIGHT, *arguments], capture_output=True, encoding="utf-8", timeout=600)
    assert done.returncode == status, f"{arguments}: exit status {done.returncode}\n{done.stdout}{done.stderr}"
    assert not re.search(r"Traceback|\wWarning", done.stderr), done.stderr
    return done.stdout


def text_of(pdf: str) -> str:
    pages = pypdfium2.PdfDocument(Path(pdf).read_bytes())
    return " ".join(word for page in pages for word in page.get_textpage().get_text_range().split())


def wheel_is_whole() -> None:
    installed = Path(boltwright.__file__).parent
    assert installed.is_relative_to(sys.prefix), installed
    for source, target in [(ROOT / "src" / "boltwright", installed)] + [
        (ROOT / name, installed / name) for name in ("rules", "templates", "translations")
    ]:
        for path in source.rglob("*"):
            if path.is_file() and "__pycache__" not in path.parts:
                assert (target / path.relative_to(source)).is_file(), path


def new_and_check() -> None:
    assert "torque-table" in cli("--help")
    cli("new", "vdi2230", "joint.yaml")
    assert json.loads(Path("vdi2230.schema.json").read_text(encoding="utf-8"))["properties"]["inputs"]
    result = json.loads(cli("check", "joint.yaml", "--json"))
    value = {name: each["value"] for name, each in result["values"].items()}
    assert result["verdict"] == "pass"
    assert math.isclose(value["A_S"], math.pi / 4 * (value["d"] - 0.938194 * value["P"]) ** 2, rel_tol=1e-3)
    assert "FAIL" in cli("check", "examples/blind-flange.yaml", status=1)
    Path("wrong.yaml").write_text("procedure: vdi2230\ntitle: [1]\n", encoding="utf-8")
    cli("check", "wrong.yaml", status=2)


def load_table_and_workbook() -> None:
    case = Path("examples/bracket/bolted-bracket.yaml")
    with case.with_name("reactions.csv").open(encoding="utf-8") as file:
        _, headings, *rows = csv.reader(file, delimiter=";")
    with xlsxwriter.Workbook(case.with_name("reactions.xlsx")) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, headings)
        for line, (name, *numbers) in enumerate(rows, 1):
            sheet.write_row(line, 0, [name, *(float(each.replace(",", ".")) for each in numbers)])
    twin = case.with_name("twin.yaml")
    twin.write_text(case.read_text(encoding="utf-8").replace("reactions.csv", "reactions.xlsx"), encoding="utf-8")
    from_text = json.loads(cli("check", str(case), "--json"))
    from_book = json.loads(cli("check", str(twin), "--json", "--rows", "rows.xlsx"))
    assert from_book["checks"] == from_text["checks"]
    written = CalamineWorkbook.from_path("rows.xlsx").get_sheet_by_index(0).to_python()
    assert len(written) - 1 == from_text["rows"]["count"] == 5 * len(rows)


def h5_file() -> None:
    sys.path.append(str(ROOT / "tests"))
    from solver_writers.h5 import write_h5
    from solver_writers.op2 import CBUSH, Forces

    write_h5("run.h5", [Forces(subcase=7, element_type=CBUSH, rows={4711: [10, 0, 0, 0, 0, 0]})])
    assert "4711" in cli("inspect", "run.h5")


def sign_report_and_verify() -> None:
    case = "examples/bracket/bolted-bracket.yaml"
    for role in ("author", "checker", "approver"):
        cli("sign", case, "--role", role, "--name", f"The {role}")
    cli("report", case, "--detail", "summary")
    assert all(each in text_of("reports/bolted-bracket.pdf") for each in ("Wall bracket", "The approver"))
    assert "Verified" in cli("verify", "reports/bolted-bracket.pdf")
    Path(case).write_text(Path(case).read_text(encoding="utf-8").replace("16 um", "17 um"), encoding="utf-8")
    assert json.loads(cli("verify", case, "--json", status=1))["approval"] == "stale"


def seal() -> None:
    subprocess.run(
        "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=Sealer -keyout key.pem -out cert.pem"
        " -addext keyUsage=digitalSignature,nonRepudiation"
        " && openssl pkcs12 -export -inkey key.pem -in cert.pem -passout pass:trial -out sealer.p12",
        shell=True,
        check=True,
        capture_output=True,
    )
    os.environ["BOLTWRIGHT_PASSWORD"] = "trial"
    assert "Sealer" in cli("seal", "reports/bolted-bracket.pdf", "--certificate", "sealer.p12", "-o", "sealed.pdf")
    assert "Sealer" in cli("verify", "sealed.pdf")


def german_report_with_equations() -> None:
    cli("report", "examples/weld/bracket.yaml", "--language", "de")
    assert "<math" in Path("reports/bracket.html").read_text(encoding="utf-8")
    assert "Seite 1 von" in text_of("reports/bracket.pdf")


def project_report() -> None:
    cli("report", "examples/project/project.yaml", "--detail", "summary", "--format", "pdf")
    assert all(each in text_of("reports/project.pdf").lower() for each in ("gearbox unit", "oil pump", "brake disc"))


def workbench() -> None:
    command = [BOLTWRIGHT, "serve", "examples/blind-flange.yaml", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\S+", server.stdout.readline())[0]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            for path, text in {"": "workbench.js", "static/workbench.js": "import", "api/case": "mu_Gmin"}.items():
                with direct.open(address + path, timeout=120) as response:
                    assert text in response.read().decode(), path
        finally:
            server.terminate()


STEPS = (
    *(wheel_is_whole, new_and_check, load_table_and_workbook, h5_file, sign_report_and_verify, seal),
    *(german_report_with_equations, project_report, workbench),
)
NEEDS = {h5_file: "h5py", seal: "pyhanko"}


def main() -> None:
    print(f"Python {platform.python_version()}:", ", ".join(f"{name} {version(name)}" for name in sys.argv[1:]))
    shutil.copytree(ROOT / "examples", "examples")
    failed, skipped = 0, [step for step, needed in NEEDS.items() if needed not in sys.argv]
    for step in STEPS:
        if step in skipped:
            print("skipped", step.__name__, "without", NEEDS[step])
            continue
        try:
            step()
            print("passed", step.__name__, flush=True)
        except Exception:
            failed += 1
            print("FAILED", step.__name__, traceback.format_exc(), flush=True)
    print(f"{len(STEPS) - failed - len(skipped)} passed, {failed} failed, {len(skipped)} skipped")
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
