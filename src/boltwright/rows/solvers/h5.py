"""Element forces from MSC Nastran's h5 files."""

import os
import pickle
import subprocess
import sys
from collections.abc import Generator, Iterable
from contextlib import closing, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np

from boltwright.errors import InputError, Invalid, Location
from boltwright.progress import listener
from boltwright.rows.solvers import h5_datasets
from boltwright.rows.solvers.gathering import NONLINEAR, Gathering, label_of, listed, other_analysis
from boltwright.rows.solvers.h5_datasets import COPY_AGAIN, DAMAGED, TABLES, Message
from boltwright.rows.solvers.model import Results, Subcase, Wanted
from boltwright.rows.solvers.remarks import H5_LACKS_SUBCASE

_SIGNATURE = b"\x89HDF\r\n\x1a\n"


class _Domain(NamedTuple):
    subcase: Subcase
    step: float | None
    not_static: str


def looks_like(start: bytes) -> bool:
    return any(start.startswith(_SIGNATURE, at) for at in (0, *(512 << doubled for doubled in range(7))))


def read(path: Path, wanted: Wanted | None = None) -> Results:
    try:
        with path.open("rb") as file:
            if not looks_like(file.read(1 << 16)):
                raise Invalid("this is not an HDF5 file", "Have MSC Nastran write one with MDLPRM,HDF5,1.")
        if find_spec("h5py") is None:
            raise Invalid("reading an h5 file needs h5py", 'Install it with: pip install "boltwright[h5]"')
        with closing(_messages(path)) as messages:
            return _results(messages, Gathering(wanted))
    except Invalid as error:
        raise InputError.at(Location(str(path)), error.cause, error.remedy) from None
    except OSError as error:
        raise InputError.at(Location(str(path)), f"cannot be read: {error.strerror}") from error


def _messages(path: Path) -> Generator[Message, None, None]:
    command = [sys.executable, "-P", "-m", h5_datasets.__name__, str(path), str(h5_datasets.PATIENCE)]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "HDF5_PLUGIN_PRELOAD": "::"}
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
    ) as process:
        assert process.stdout
        try:
            with suppress(EOFError, pickle.UnpicklingError):
                while True:
                    yield pickle.load(process.stdout)
        finally:
            process.kill()


def _results(messages: Iterable[Message], gathered: Gathering) -> Results:
    labels: dict[int, str] = {}
    domains: dict[int, _Domain] = {}
    for message in messages:
        match message:
            case "labels", *columns:
                for number, label, subtitle in zip(*(column.tolist() for column in columns), strict=True):
                    labels.setdefault(number, label_of(number, label.decode("latin-1"), subtitle.decode("latin-1")))
            case "domains", *columns:
                for key, number, analysis, time, random in zip(*(column.tolist() for column in columns), strict=True):
                    if key in domains:
                        raise Invalid(f"{DAMAGED}: domain {key} is listed twice", COPY_AGAIN)
                    step = time if analysis == NONLINEAR or time else None
                    what = "random" if random else other_analysis(analysis)
                    domains[key] = _Domain(Subcase(number, labels.get(number, "")), step, what)
            case "forces", name, keys, ids, values:
                order = np.argsort(keys, kind="stable")
                distinct, starts = np.unique(keys[order], return_index=True)
                for key, rows in zip(distinct.tolist(), np.split(order, starts[1:]), strict=True):
                    subcase, step, what = _domain(domains, key)
                    if what:
                        gathered.add_not_static(subcase, what)
                    else:
                        gathered.add(TABLES[name][0], subcase, step, key, ids[rows], values[rows])
            case "not static", what, keys:
                for key in keys.tolist():
                    gathered.add_not_static(_domain(domains, key).subcase, what)
            case "remark", text:
                gathered.remarks[text] = None
            case "progress", done, total:
                listener.get()("Reading the h5 file", done, total)
            case "error", cause, remedy:
                raise Invalid(cause, remedy)
            case ("end",):
                if missing := sorted(labels.keys() - {domain.subcase.number for domain in domains.values()}):
                    gathered.remarks[H5_LACKS_SUBCASE.format(subcases=listed(missing))] = None
                return gathered.results("Nastran h5")
    raise Invalid(f"{DAMAGED}: the HDF5 library stopped, or ran out of time or memory", COPY_AGAIN)


def _domain(domains: dict[int, _Domain], key: int) -> _Domain:
    if key not in domains:
        raise Invalid(f"{DAMAGED}: forces belong to domain {key}, which the table DOMAINS lacks", COPY_AGAIN)
    return domains[key]
