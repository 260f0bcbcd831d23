"""Error-rate curves for multi-antenna transmit diversity, simulated with OpenCL.

Options are the command line's, with `_` for `-`:

    r = fadesim.run(scheme=["siso", "alamouti"], rx=[1, 2], mod="bpsk", ebn0=range(0, 21, 2))
    r["ber"], r["ber_hi"]
"""

from ._commands import decode, describe, devices, load, merge, run, solve, theory, trace
from ._context import Interrupted
from ._library import DeviceError, lib
from ._options import (
    DecodeOptions,
    DescribeOptions,
    RunOptions,
    SolveOptions,
    TheoryOptions,
    TraceOptions,
)
from ._result import Description, Note, Result, Trace

__version__: str = lib.fadesim_version().decode()

__all__ = [
    "DecodeOptions",
    "DescribeOptions",
    "Description",
    "DeviceError",
    "Interrupted",
    "Note",
    "Result",
    "RunOptions",
    "SolveOptions",
    "TheoryOptions",
    "Trace",
    "TraceOptions",
    "__version__",
    "decode",
    "describe",
    "devices",
    "load",
    "merge",
    "run",
    "solve",
    "theory",
    "trace",
]
