"""Simulating on a thread of its own, so that Ctrl-C acts at once, even while a kernel compiles."""

import os
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, ClassVar, TypeVar

from ._library import Handle, Progress, c_text, lib
from ._progress import ProgressLine
from ._result import Result, Trace

_Outcome = TypeVar("_Outcome", Result, Trace)
_REFRESH_SECONDS = 0.1


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a run, a solve, a trace or a decoding."""

    def __init__(self, work: Future[Any]) -> None:
        super().__init__("the counts so far are in this exception's .result")
        self._work = work

    @property
    def result(self) -> Result | Trace:
        """What the call had so far. Waits for a launch or a compile that is under way."""
        outcome: Result | Trace = self._work.result()
        return outcome


class _Context:
    """The library's context, which keeps built programs, and the one thread that uses it."""

    opened_by: ClassVar[int | None] = None  # the process that started OpenCL

    def __init__(self, device: str | None) -> None:
        self._device = None if device is None else c_text(device)
        self._handle: Handle | None = None
        self.worker = ThreadPoolExecutor(1, "fadesim")

    def open(self) -> Handle:
        if self._handle is None:
            self._handle = Handle(
                lib.fadesim_context_destroy, lib.fadesim_context_create, self._device
            )
        return self._handle


class _Contexts(threading.local):
    def __init__(self) -> None:
        self.by_device: dict[str | None, _Context] = {}


_contexts = _Contexts()


def claim_opencl() -> None:
    if _Context.opened_by not in (None, os.getpid()):
        raise RuntimeError(
            "OpenCL hangs in a process that was forked after it started; "
            "use threads, or multiprocessing's 'spawn' method"
        )
    _Context.opened_by = os.getpid()


def _context_for(device: str | None) -> _Context:
    claim_opencl()
    if device not in _contexts.by_device:
        _contexts.by_device[device] = _Context(device)
    return _contexts.by_device[device]


def simulate(
    job: Callable[[Handle, object], _Outcome], device: str | None, progress: bool | None
) -> _Outcome:
    """Calls the job with a context and a progress function, and waits for it."""
    context = _context_for(device)
    line = ProgressLine(progress)
    cancelled = False

    def report(so_far: int, _user: None) -> bool:
        line.note(lib.fadesim_result_position(so_far).contents)
        return cancelled

    work = None
    try:
        work = context.worker.submit(lambda: job(context.open(), Progress(report)))
        while not wait([work], _REFRESH_SECONDS).done:
            line.draw()
    except KeyboardInterrupt:
        if work is None:
            raise
        raise Interrupted(work) from None
    finally:
        cancelled = True
        line.clear()
    return work.result()
