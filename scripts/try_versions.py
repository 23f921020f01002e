"""Installs the wheel into a fresh environment, with the lowest or the newest versions allowed, and runs the main job.

python scripts/try_versions.py lowest
python scripts/try_versions.py newest --python python3.15 --without h5
"""

import argparse
import os
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Sequence
from pathlib import Path

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parents[1]
EXTRAS = ("fe", "h5", "pades")


def requirements(extras: Sequence[str] = EXTRAS) -> list[Requirement]:
    """What users install: the direct dependencies, and those of their extras."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    optional = [each for extra in extras for each in project["optional-dependencies"].get(extra, [])]
    return [Requirement(each) for each in [*project["dependencies"], *optional]]


def at_lowest(requirement: Requirement) -> str:
    bounds = [each.version for each in requirement.specifier if each.operator in (">=", "==")]
    if not bounds:
        raise SystemExit(f"pyproject.toml: {requirement} has no lower bound. State one with >=.")
    return f"{requirement.name}=={bounds[0]}"


def run(*command: str | Path, folder: Path) -> None:
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    environment["BOLTWRIGHT_CACHE"] = str(folder / "cache")
    if status := subprocess.run(command, cwd=folder, env=environment).returncode:
        raise SystemExit(f"Exit status {status} from: {' '.join(map(str, command))}")


def try_versions(versions: str, interpreter: str, extras: Sequence[str], folder: Path) -> None:
    python = folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
    wanted = [at_lowest(each) if versions == "lowest" else str(each) for each in requirements(extras)]
    with tempfile.TemporaryDirectory(dir=folder) as name:
        work = Path(name)
        run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", work, folder=ROOT)
        pip = (python, "-m", "pip", "--quiet")
        if python.exists():
            run(*pip, "uninstall", "--yes", "boltwright", folder=work)  # pip would keep it, as its version is the same
        else:
            run(interpreter, "-m", "venv", folder / "venv", folder=work)
        (wheel,) = work.glob("*.whl")
        run(*pip, "install", "--upgrade", "--no-compile", "--prefer-binary", wheel, *wanted, folder=work)
        run(python, ROOT / "scripts" / "main_job.py", *(each.name for each in requirements(extras)), folder=work)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("versions", choices=["lowest", "newest"])
    parser.add_argument("--python", default=sys.executable, help="the interpreter, by name or absolute path")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the environment here, for the next run")
    parser.add_argument("--without", action="append", default=[], choices=EXTRAS, help="leave out this extra")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="boltwright-") as temporary:
        folder = (options.keep or Path(temporary)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        try_versions(options.versions, options.python, [each for each in EXTRAS if each not in options.without], folder)


if __name__ == "__main__":
    main()
