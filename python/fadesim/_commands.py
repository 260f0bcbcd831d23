"""The package's functions."""

import ctypes
import warnings
from collections.abc import Callable, Iterable
from functools import reduce

import numpy as np

from ._config import Options, make_config, value_text
from ._context import simulate
from ._library import FilePath, Handle, Signals, c_text, call, lib
from ._result import Note, Result, Trace

Devices = str | int | Iterable[str | int] | None


def _result_of(function: Callable[..., int], *arguments: object) -> Result:
    return Result(Handle(lib.fadesim_result_destroy, function, *arguments))


def _noted(result: Result) -> Result:
    """Warns at the line that called one of this module's functions."""
    for note in result.notes:
        warnings.warn(note, Note, stacklevel=3)
    return result


def _choice(device: Devices) -> str | None:
    return None if device is None else value_text("device", device)


def _simulate_curves(
    function: Callable[..., int], config: Handle, device: Devices, progress: bool | None
) -> Result:
    def job(context: Handle, report: object) -> Result:
        return _result_of(function, context, config, report, None)

    return simulate(job, _choice(device), progress)


def run(
    scenario: FilePath | None = None,
    *,
    curves: Iterable[Options] = (),
    device: Devices = None,
    progress: bool | None = None,
    **options: object,
) -> Result:
    """Simulates error rates: a row for each point of each curve.

    `scenario` is a YAML file, the name of a shipped one, or a saved result to repeat. `options`
    override it; a list in one gives a curve for each value, or points in `snr` and `ebn0`. Each
    of `curves` adds a curve with options of its own. `progress` forces the progress line on or
    off. Bad options raise ValueError, and Ctrl-C raises Interrupted.
    """
    config = make_config(scenario, curves, options)
    return _noted(_simulate_curves(lib.fadesim_run, config, device, progress))


def solve(
    scenario: FilePath | None = None,
    *,
    curves: Iterable[Options] = (),
    device: Devices = None,
    progress: bool | None = None,
    **options: object,
) -> Result:
    """Finds the SNR at which each curve reaches `ber` or `fer`. Arguments are as for `run`.

    With `baseline`, a curve's label, it adds how much less SNR each curve needs than that one.
    """
    config = make_config(scenario, curves, options)
    return _noted(_simulate_curves(lib.fadesim_solve, config, device, progress))


def theory(
    scenario: FilePath | None = None, *, curves: Iterable[Options] = (), **options: object
) -> Result:
    """Closed forms alone, without a device. Arguments are as for `run`."""
    return _noted(_result_of(lib.fadesim_theory, make_config(scenario, curves, options)))


def trace(
    scenario: FilePath | None = None,
    *,
    device: Devices = None,
    progress: bool | None = None,
    **options: object,
) -> Trace:
    """The signals of the first `frames` frames at one point of one link."""
    config = make_config(scenario, (), options)
    signals = Signals()
    echoes = ctypes.c_size_t()
    call(lib.fadesim_trace_sizes, config, signals)
    call(lib.fadesim_trace_echoes, config, echoes)
    echo_axis = (echoes.value,) if echoes.value else ()
    frames, uses, tx, rx = signals.frames, signals.uses, signals.tx_antennas, signals.rx_antennas
    arrays = {
        "bits": np.empty((frames, signals.frame_bits), np.uint8),
        "decided": np.empty((frames, signals.frame_bits), np.uint8),
        "tx": np.empty((frames, uses, tx), np.complex64),
        "channel": np.empty((frames, uses, rx, tx, *echo_axis), np.complex64),
        "rx": np.empty((frames, uses, rx), np.complex64),
    }
    for name, array in arrays.items():
        setattr(signals, name, array.ctypes.data)

    def job(context: Handle, report: object) -> Trace:
        arguments = (context, config, signals, echoes, report, None)
        return Trace(arrays, _result_of(lib.fadesim_trace_with_echoes, *arguments))

    traced = simulate(job, _choice(device), progress)
    _noted(traced.counts)
    return traced


def load(path: FilePath) -> Result:
    """Reads the .json result of a run, a merge or theory."""
    return _noted(_result_of(lib.fadesim_result_load, c_text(path)))


def merge(first: Result, *others: Result) -> Result:
    """Pools runs of the same links that were made with different seeds or points."""

    def pool(total: Result, part: Result) -> Result:
        return _result_of(lib.fadesim_result_merge, total._handle, part._handle)

    return _noted(reduce(pool, others, first))
