"""Map a function over a stream in worker processes, keeping the order."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from ctypes import c_bool
from itertools import chain, takewhile
from typing import TypeVar

from kanjipad._cli.terminal import CommandError

Item = TypeVar("Item")
Result = TypeVar("Result")

# Enough work to pay for the trip to a worker.
BATCH_WEIGHT = 32
# CPython refuses more: Windows waits for at most 63 handles, and the pool needs two itself.
_MOST_ON_WINDOWS = 61

# In a worker: set once nobody wants the results any more.
_stop: c_bool


def worker_count(jobs: int) -> int:
    """How many processes `--jobs` gets. 0 asks for one on each core."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(jobs or cores, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs or cores


def map_in_order(
    function: Callable[[Item], Iterable[Result]], tasks: Iterable[tuple[Item, int]], jobs: int
) -> Generator[Result, None, None]:
    """The results of `function` for each task, which is an item and its weight.

    Only a few batches are in flight, so memory stays flat. Closing this ends the workers.
    """
    # A forked worker starts at once, and shares the templates that the parent has loaded.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    # Not an Event, whose lock a killed worker could take with it.
    stop = context.RawValue(c_bool)
    pool = ProcessPoolExecutor(jobs, context, _start_worker, (stop,))
    pending: deque[Future[list[Result]]] = deque()
    try:
        for batch in _batches(tasks):
            with _interrupts_held():
                pending.append(pool.submit(_map_batch, function, batch))
            while pending and (len(pending) > 2 * jobs or pending[0].done()):
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise CommandError("a worker process was killed; try fewer --jobs") from None
    finally:
        with _interrupts_held():
            stop.value = True
            pool.shutdown(cancel_futures=True)


def _batches(tasks: Iterable[tuple[Item, int]]) -> Iterator[list[Item]]:
    batch, total = [], 0
    for item, weight in tasks:
        batch.append(item)
        total += weight
        if total >= BATCH_WEIGHT:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch


def _map_batch(function: Callable[[Item], Iterable[Result]], batch: list[Item]) -> list[Result]:
    results = chain.from_iterable(map(function, batch))
    return list(takewhile(lambda _: not _stop.value, results))


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put Ctrl-C off, so that it cannot strike a worker that is just starting."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(stop: c_bool) -> None:
    global _stop
    _stop = stop
    # Ctrl-C reaches the whole process group. The parent ends the workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
