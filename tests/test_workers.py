"""Work that is spread over processes gives what a plain loop would."""

import os

import pytest

from boltwright.errors import InputError, Location
from boltwright.progress import listener, tracked
from boltwright.workers import in_parallel, worker_count


@pytest.fixture(params=["two cores", "one core", "no fork"])
def machine(request, monkeypatch):
    cores = {0} if request.param == "one core" else {0, 1}
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: cores, raising=False)
    if request.param == "no fork":
        monkeypatch.delattr(os, "fork", raising=False)
    return request.param


def test_results_keep_their_order_and_the_function_may_be_a_closure(machine):
    offset = 10
    results = in_parallel(lambda item: (item() + offset, os.getpid()), [lambda n=n: n for n in range(7)])
    assert [number for number, _ in results] == list(range(10, 17))
    assert (os.getpid() in {pid for _, pid in results}) == (worker_count(7) == 1)
    assert machine == "two cores" or worker_count(7) == 1
    assert in_parallel(lambda item: None, [1, 2]) == [None, None]
    assert in_parallel(str, []) == []


def test_the_first_error_keeps_its_place_cause_and_remedy(machine):
    def work(number):
        if number:
            raise InputError.at(Location("a.yaml", number), "too long", "Shorten it.")

    with pytest.raises(InputError) as raised:
        in_parallel(work, range(4))
    assert str(raised.value) == "a.yaml:1: too long\n    Shorten it."
    assert raised.value.problems[0].location.line == 1


def test_progress_counts_the_items_only(machine):
    told = []
    token = listener.set(lambda *progress: told.append(progress))
    in_parallel(lambda item: list(tracked("Within", item)), ["ab", "cd"], "Joints")
    listener.reset(token)
    assert told == [("Joints", 0, 2), ("Joints", 1, 2)]


def test_the_work_of_a_worker_that_dies_is_not_lost(machine):
    parent = os.getpid()
    assert in_parallel(lambda n: n if n != 2 or os.getpid() == parent else os._exit(1), range(5)) == [0, 1, 2, 3, 4]


def test_a_worker_starts_no_workers(machine):
    assert in_parallel(worker_count, [5, 5]) == [1, 1]
