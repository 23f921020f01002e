"""Spreads independent pieces of work over the processor's cores, in forked copies of this process."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from typing import Any, TypeVar

from boltwright.progress import listener, tracked

T = TypeVar("T")
R = TypeVar("R")
_MOST_WORKERS = 4  # each holds its own copy of what it changes
_work: Callable[[int], Any] | None = None  # set in a worker only


def in_parallel(function: Callable[[T], R], items: Sequence[T], stage: str = "Working") -> list[R]:
    """`[function(item) for item in items]`, with its progress told as `stage`.

    The function and the items are inherited, so they may be anything, closures included. Results and errors come back
    pickled, and whatever else the function changes may be lost. Of several errors, the first item's is raised.
    A library's threads are not inherited: do not call this after using one that keeps some, as typst does.
    """
    count = worker_count(len(items))
    with closing(_from_workers(lambda index: function(items[index]), len(items), count)) as finished:
        results: list[R] = []
        for item in tracked(stage, items):
            results += next(finished, list[R]()) or [_quietly(function, item)]
        return results


def worker_count(pieces: int) -> int:
    """1 means that this process does the work. macOS has `fork`, but its system libraries do not survive it."""
    can_fork = hasattr(os, "fork") and sys.platform != "darwin"
    if not can_fork or _work or threading.current_thread() is not threading.main_thread():
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, pieces, _MOST_WORKERS))


def _from_workers(work: Callable[[int], R], total: int, count: int) -> Generator[list[R], None, None]:
    """Each result in a list of its own. Ends early where workers cannot start or one dies: the caller does the rest."""
    if count < 2:
        return
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    if multiprocessing.current_process().daemon:  # which may have no children
        return
    try:
        pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork"), _start, (work,))
    except (OSError, NotImplementedError):  # a system without semaphores
        return
    try:
        try:
            jobs = [pool.submit(_do, index) for index in range(total)]
        except (OSError, BrokenProcessPool):
            return
        for job in jobs:
            if isinstance(job.exception(), BrokenProcessPool):
                return
            yield [job.result()]
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[int], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends a worker at once, and without a traceback


def _do(index: int) -> Any:
    assert _work
    return _quietly(_work, index)


def _quietly(function: Callable[[T], R], item: T) -> R:
    """The progress within one piece would fight with that of the whole."""
    token = listener.set(lambda stage, done, total: None)
    try:
        return function(item)
    finally:
        listener.reset(token)
