"""Unpacks the datasets of an MSC Nastran h5 file. It runs as a process of its own, because the HDF5 library can crash,
loop or take all memory on a damaged file."""

import faulthandler
import pickle
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import Invalid, quoted
from boltwright.rows.solvers import gathering
from boltwright.rows.solvers.remarks import H5_CFAST

MAX_MEMORY = 400_000_000  # bytes, beyond those that the libraries take
MAX_UNPACKED = 20_000_000_000  # bytes of one dataset
MAX_CHUNK = 64_000_000  # bytes; the library unpacks a chunk whole
MAX_DOMAINS = 500_000
PATIENCE = 30.0  # seconds for one piece
DAMAGED = "the file is damaged or cut off"
COPY_AGAIN = "Look in the f06 whether the run has ended without a fatal message, and copy the file again."

_PIECE = 4_000_000
_BEST_PACKING = 1100  # deflate reaches 1032 to 1
_OWN_FILTERS = (1, 2, 3)  # deflate, shuffle, checksum; any other would load a plug-in
_SIX = ("FX", "FY", "FZ", "MX", "MY", "MZ")
_AT_STATION = ("SD", "BM1", "BM2", "TS1", "TS2", "AF")
# The columns, in the order of the layout.
TABLES = {
    "BUSH": (gathering.BUSH, _SIX),
    "FAST": (gathering.FAST, _SIX),
    "BAR": (gathering.BAR, ("BM1A", "BM2A", "BM1B", "BM2B", "TS1", "TS2", "AF", "TRQ")),
    "BARS": (gathering.BAR_STATION, (*_AT_STATION, "TRQ")),
    "BEAM": (gathering.BEAM, ("GRID", *_AT_STATION, "TTRQ", "WTRQ")),
}
_NOT_STATIC = {"_CPLX": "complex", "_RANDOM": "random"}
Message = tuple[Any, ...]  # its first item says what the others are


def messages(path: Path) -> Iterator[Message]:
    import h5py

    try:
        with h5py.File(path, "r", locking=False) as file:
            yield from _contents(file)
    except Invalid as error:
        yield "error", error.cause, error.remedy
    except Exception as error:  # h5py raises nearly every kind
        yield "error", f"{DAMAGED}; HDF5 says {quoted(str(error) or type(error).__name__)}", COPY_AGAIN
    else:
        yield ("end",)


def _contents(file: Any) -> Iterator[Message]:
    if _member(file, "NASTRAN") is None:
        raise Invalid("this HDF5 file is not one of MSC Nastran", "Have it written with MDLPRM,HDF5,1, or use the op2.")
    group = _member(file, "NASTRAN/RESULT/ELEMENTAL/ELEMENT_FORCE")
    if group is None:
        return
    cases = _member(file, "NASTRAN/INPUT/PARAMETER/CASECC/SUBCASE")
    if cases is not None and {"SID", "LABEL", "SUBTITLE"} <= set(cases.dtype.names or ()):
        for rows in _pieces(cases, MAX_DOMAINS):
            yield "labels", _column(rows, "SID", "i"), _column(rows, "LABEL", "S"), _column(rows, "SUBTITLE", "S")
    domains = _member(file, "NASTRAN/RESULT/DOMAINS")
    if domains is None:
        raise Invalid(f"{DAMAGED}: it has forces but no table DOMAINS, which names their subcases", COPY_AGAIN)
    for rows in _pieces(domains, MAX_DOMAINS):
        numbers = [_column(rows, name, "i") for name in ("ID", "SUBCASE", "ANALYSIS")]
        random = _column(rows, "RANDOM", "i") if "RANDOM" in (rows.dtype.names or ()) else np.zeros(len(rows))
        yield "domains", *numbers, _column(rows, "TIME_FREQ_EIGR", "f"), random
    for name in TABLES:
        if (dataset := _member(group, name)) is not None:
            yield from _forces(name, dataset)
        for suffix, what in _NOT_STATIC.items():
            if (dataset := _member(group, name + suffix)) is not None:
                for rows in _pieces(dataset):
                    yield "not static", what, np.unique(_column(rows, "DOMAIN_ID", "i"))


def _forces(name: str, dataset: Any) -> Iterator[Message]:
    layout, columns = TABLES[name]
    if name == "FAST" and not set(columns) <= set(dataset.dtype.names or ()):
        yield "remark", H5_CFAST
        return
    done, shape = 0, (11,) if layout is gathering.BEAM else ()
    for rows in _pieces(dataset):
        values = np.stack([_column(rows, column, "if", shape) for column in columns], axis=-1).reshape(len(rows), -1)
        yield "forces", name, _column(rows, "DOMAIN_ID", "i"), _column(rows, "EID", "i"), values
        done += len(rows)
        yield "progress", done, len(dataset)


def _member(group: Any, path: str) -> Any:
    """Follows no link, since a link may lead into another file."""
    import h5py

    for name in path.split("/"):
        link = group.get(name, getlink=True)
        if link is None:
            return None
        if not isinstance(link, h5py.HardLink):
            raise Invalid(f"{name} is a link, and links are not followed", "Use the file as Nastran wrote it.")
        group = group[name]
    if isinstance(group, h5py.Dataset) and (group.is_virtual or group.external):
        raise Invalid(f"{name} keeps its data in other files, which are not read", "Use the file as Nastran wrote it.")
    return group


def _pieces(dataset: Any, most_rows: int | None = None) -> Iterator[NDArray[Any]]:
    name = dataset.name.rpartition("/")[2]
    if dataset.ndim != 1 or not dataset.dtype.names or dataset.dtype.hasobject:
        raise Invalid(f"{DAMAGED}: {name} is not a table of numbers", COPY_AGAIN)
    settings = dataset.id.get_create_plist()
    if any(settings.get_filter(at)[0] not in _OWN_FILTERS for at in range(settings.get_nfilters())):
        raise Invalid(f"{name} is packed by another method than gzip", "Use the file as Nastran wrote it.")
    rows, row_size = len(dataset), dataset.dtype.itemsize
    chunk = dataset.chunks[0] if dataset.chunks else 1
    if rows * row_size > MAX_UNPACKED or chunk * row_size > MAX_CHUNK or rows > (most_rows or rows):
        raise Invalid(
            f"{name} is larger than the limit: it has {rows:,} rows of {row_size:,} bytes, in chunks of {chunk:,}",
            "Have Nastran write the forces of the fasteners alone, with a SET, or use the op2.",
        )
    # What was never written would read as zeros.
    stored = min(dataset.id.get_storage_size(), dataset.file.id.get_filesize())
    if rows * row_size > stored * _BEST_PACKING or (dataset.chunks and dataset.id.get_num_chunks() * chunk < rows):
        raise Invalid(f"{DAMAGED}: {name} has fewer than the {rows:,} rows that it announces", COPY_AGAIN)
    step = chunk * max(1, min(_PIECE // (chunk * row_size), 1000 if dataset.chunks else _PIECE))
    for start in range(0, rows, step):
        yield dataset[start : start + step]


def _column(rows: NDArray[Any], name: str, kinds: str, shape: tuple[int, ...] = ()) -> NDArray[Any]:
    if name not in (rows.dtype.names or ()) or rows[name].dtype.kind not in kinds or rows[name].shape[1:] != shape:
        raise Invalid(f"a table lacks the column {name} as MSC Nastran writes it", "Use the op2 of this run.")
    return np.ascontiguousarray(rows[name])


def _limit_memory() -> None:
    with suppress(ImportError, ValueError, OSError):  # only Linux has all of this
        import resource

        taken = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (taken + MAX_MEMORY, taken + MAX_MEMORY))


def _serve(path: Path, patience: float) -> None:
    import h5py  # noqa: F401  (before the limits apply)

    _limit_memory()
    faulthandler.dump_traceback_later(patience, exit=True)  # ends the process even within a loop of the library
    for message in messages(path):
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(message, sys.stdout.buffer)
        sys.stdout.buffer.flush()
        faulthandler.dump_traceback_later(patience, exit=True)


if __name__ == "__main__":
    _serve(Path(sys.argv[1]), float(sys.argv[2]))
