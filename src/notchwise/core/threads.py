"""Holding the linear algebra libraries to one thread: theirs spin while they wait, which is ruinous on a busy machine.

The solver has threads of its own, which sleep.
"""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

ONE_THREAD = {f"{name}_THREADS": "1" for name in ("OPENBLAS_NUM", "MKL_NUM", "VECLIB_MAXIMUM")}
"""The environment in which a new process starts so."""

MOST_THREADS = 4  # A quarter of a factorisation holds Python's lock, so more threads would only take memory.

_LOCK = threading.Lock()
_users: list[Any] = []
_started_on_one = False


def start_on_one_thread() -> None:
    """For a process of our own. It spares starting the libraries' threads, and then searching for them: 40 ms."""
    global _started_on_one
    if "numpy" not in sys.modules:
        os.environ.update(ONE_THREAD)
        _started_on_one = True


def spare_cores() -> int:
    """The threads that one solve may use. OMP_NUM_THREADS limits them, as it does in a worker."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    limit = os.environ.get("OMP_NUM_THREADS", "")
    return min(cores, MOST_THREADS, int(limit) if limit.isdecimal() else cores)


@cache
def _libraries() -> list[Any]:
    from threadpoolctl import ThreadpoolController

    return list(ThreadpoolController().select(user_api="blas").lib_controllers)


@contextmanager
def one_thread() -> Iterator[None]:
    """The setting is the whole process's, so the last caller to leave restores it."""
    if _started_on_one:
        yield
        return
    with _LOCK:
        _users.append(_users[0] if _users else [library.get_num_threads() for library in _libraries()])
        for library in _libraries():
            library.set_num_threads(1)
    try:
        yield
    finally:
        with _LOCK:
            counts = _users.pop()
            if not _users:
                for library, count in zip(_libraries(), counts, strict=True):
                    library.set_num_threads(count)
