"""The package's functions."""

from collections.abc import Callable, Iterable, Mapping
from ctypes import byref, c_size_t, c_void_p
from functools import reduce
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._config import Options, make_config, value_text
from ._context import claim_opencl, simulate
from ._library import (
    SAMPLE_NAMES,
    Array,
    Decoded,
    FilePath,
    Handle,
    MoreSignals,
    Samples,
    Signals,
    c_text,
    call,
    lib,
    take_text,
)
from ._options import (
    DecodeOptions,
    DescribeOptions,
    RunOptions,
    SolveOptions,
    TheoryOptions,
    TraceOptions,
)
from ._result import Description, Result, Trace, noted, result_of

Devices = str | int | Iterable[str | int] | None


def _choice(device: Devices) -> str | None:
    return None if device is None else value_text("device", device)


def _simulate_curves(
    function: Callable[..., int], device: Devices, progress: bool | None, *arguments: object
) -> Result:
    def job(context: Handle, report: object) -> Result:
        return result_of(function, context, *arguments, report, None)

    return simulate(job, _choice(device), progress)


def run(
    scenario: FilePath | None = None,
    *,
    curves: Iterable[Options] = (),
    device: Devices = None,
    progress: bool | None = None,
    resume: FilePath | None = None,
    **options: Unpack[RunOptions],
) -> Result:
    """Simulates error rates: a row for each point of each curve.

    `scenario` is a YAML file, the name of a shipped one, or a saved result to repeat. `options`
    override it; a list in one gives a curve for each value, or points in `snr` and `ebn0`. Each
    of `curves` adds a curve with options of its own. `progress` forces the progress line on or
    off. `resume` is a .json file to go on from, if it exists, and to save in as the run goes.
    Bad options raise ValueError, and Ctrl-C raises Interrupted.
    """
    config = make_config(scenario, curves, options)
    if resume is None:
        return noted(_simulate_curves(lib.fadesim_run, device, progress, config))
    if isinstance(resume, bool):
        raise ValueError('resume takes the file to go on from, as in resume="result.json"')
    return noted(_simulate_curves(lib.fadesim_resume, device, progress, config, c_text(resume)))


def solve(
    scenario: FilePath | None = None,
    *,
    curves: Iterable[Options] = (),
    device: Devices = None,
    progress: bool | None = None,
    **options: Unpack[SolveOptions],
) -> Result:
    """Finds the SNR at which each curve reaches `ber`, `ser` or `fer`. The rest is as for `run`.

    With `baseline`, a curve's label, it adds how much less SNR each curve needs than that one.
    """
    config = make_config(scenario, curves, options)
    return noted(_simulate_curves(lib.fadesim_solve, device, progress, config))


def theory(
    scenario: FilePath | None = None,
    *,
    curves: Iterable[Options] = (),
    **options: Unpack[TheoryOptions],
) -> Result:
    """Closed forms alone, without a device. Arguments are as for `run`."""
    return noted(result_of(lib.fadesim_theory, make_config(scenario, curves, options)))


def describe(
    scenario: FilePath | None = None,
    *,
    curves: Iterable[Options] = (),
    **options: Unpack[DescribeOptions],
) -> Description:
    """Each link's matrix, rate, receiver and diversity, without a device."""
    config, text = make_config(scenario, curves, options), c_void_p()

    def create(result: object, error: object) -> int:
        return int(lib.fadesim_describe(config, result, byref(text), error))

    return Description(Handle(lib.fadesim_result_destroy, create), take_text(text))


def devices() -> Result:
    """A row for each OpenCL device; `device` takes its number, or part of its name."""
    claim_opencl()
    return result_of(lib.fadesim_devices)


def trace(
    scenario: FilePath | None = None,
    *,
    device: Devices = None,
    progress: bool | None = None,
    **options: Unpack[TraceOptions],
) -> Trace:
    """The signals of the first `frames` frames at one point of one link."""
    config = make_config(scenario, (), options)
    signals, more = Signals(), MoreSignals()
    call(lib.fadesim_trace_sizes, config, signals)
    call(lib.fadesim_trace_more_sizes, config, more)
    echo_axis = (more.echoes,) if more.echoes else ()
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
    if more.has_estimate:
        arrays["estimate"] = np.empty_like(arrays["channel"])
        more.estimate = arrays["estimate"].ctypes.data

    def job(context: Handle, report: object) -> Trace:
        counts = result_of(lib.fadesim_trace_more, context, config, signals, more, report, None)
        return Trace(arrays, int(counts["frames"].sum()), counts)

    traced = simulate(job, _choice(device), progress)
    noted(traced.counts)
    return traced


def _c_array(array: NDArray[Any]) -> Array:
    shape = (c_size_t * array.ndim)(*array.shape)
    return Array(array.ctypes.data, array.dtype.str.encode(), shape, array.ndim)


def decode(
    signals: Mapping[str, ArrayLike],
    scenario: FilePath | None = None,
    *,
    device: Devices = None,
    progress: bool | None = None,
    **options: Unpack[DecodeOptions],
) -> Trace:
    """Runs one link's receiver on your own samples, at one `snr`, `ebn0` or `noise`.

    `signals` maps "rx" and "channel" or "estimate" to arrays, as a Trace does; or else "llr", for
    the code's decoder alone. The outcome maps "decided", and "llr" if the detector gives them.
    With "bits" among the signals, its `counts` has a row.
    """
    if not hasattr(signals, "keys"):
        raise TypeError("decode takes the arrays first, as in {'rx': y, 'channel': h}")
    if unknown := sorted(set(signals) - {*SAMPLE_NAMES, "tx", "decided"}):
        raise ValueError(f"unknown array {unknown[0]!r}; there are {', '.join(SAMPLE_NAMES)}")
    config = make_config(scenario, (), options)
    given = {name: np.asarray(signals[name], order="C") for name in SAMPLE_NAMES if name in signals}
    samples = Samples(**{name: _c_array(array) for name, array in given.items()})
    samples.owners = given  # the work may outlast this call, after Ctrl-C
    decoded = Decoded()
    call(lib.fadesim_decode_sizes, config, samples, decoded)
    arrays: dict[str, NDArray[Any]] = {
        "decided": np.empty((decoded.frames, decoded.frame_bits), np.uint8)
    }
    if decoded.frame_llrs:
        arrays["llr"] = np.empty((decoded.frames, decoded.frame_llrs), np.float32)
    for name, array in arrays.items():
        setattr(decoded, name, array.ctypes.data)

    def job(context: Handle, report: object) -> Trace:
        counts = result_of(lib.fadesim_decode, context, config, samples, decoded, report, None)
        return Trace(arrays, decoded.frames, counts)

    outcome = simulate(job, _choice(device), progress)
    noted(outcome.counts)
    return outcome


def load(path: FilePath) -> Result:
    """Reads a .json or .csv result, as `Result.save` or the command line wrote it."""
    return noted(result_of(lib.fadesim_result_load, c_text(path)))


def merge(first: Result, *others: Result) -> Result:
    """Pools runs of the same links that were made with different seeds or points."""

    def pool(total: Result, part: Result) -> Result:
        return result_of(lib.fadesim_result_merge, total._handle, part._handle)

    return noted(reduce(pool, others, first))
