"""fadesim.h, for ctypes."""

import ctypes
import os
import weakref
from collections.abc import Callable
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

from ._messages import in_python_words

FilePath = str | os.PathLike[str]


class DeviceError(RuntimeError):
    """There is no OpenCL device, or a kernel failed to build or to run."""


class Error(ctypes.Structure):
    _fields_ = (("message", ctypes.c_char * 512),)


class Position(ctypes.Structure):
    _fields_ = (
        ("curve", c_size_t),
        ("curves", c_size_t),
        ("label", c_char_p),
        ("seconds_left", c_double),
    )


class Signals(ctypes.Structure):
    _fields_ = (
        *((size, c_size_t) for size in ("frames", "frame_bits", "uses")),
        *((size, c_size_t) for size in ("tx_antennas", "rx_antennas")),
        *((buffer, c_void_p) for buffer in ("bits", "decided", "tx", "channel", "rx")),
    )


class MoreSignals(ctypes.Structure):
    _fields_ = (("echoes", c_size_t), ("has_estimate", c_int), ("estimate", c_void_p))


class Array(ctypes.Structure):
    _fields_ = (
        ("data", c_void_p),
        ("type", c_char_p),
        ("shape", POINTER(c_size_t)),
        ("dimensions", c_size_t),
    )


SAMPLE_NAMES = ("rx", "channel", "estimate", "bits", "llr")


class Samples(ctypes.Structure):
    _fields_ = tuple((name, Array) for name in SAMPLE_NAMES)


class Decoded(ctypes.Structure):
    _fields_ = (
        *((size, c_size_t) for size in ("frames", "frame_bits", "frame_llrs")),
        *((buffer, c_void_p) for buffer in ("decided", "llr")),
    )


Progress = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)

_OUT = POINTER(c_void_p)
_WORK = (Progress, c_void_p, _OUT)
_FALLIBLE: dict[str, list[Any]] = {  # each returns a status, and takes an error last
    "config_create": [_OUT],
    "config_set": [c_void_p, c_char_p, c_char_p],
    "config_set_text": [c_void_p, c_char_p, c_char_p],
    "config_set_gain_array": [c_void_p, c_void_p, c_void_p, c_size_t],
    "config_load": [c_void_p, c_char_p],
    "config_add_curve": [c_void_p, c_void_p],
    "context_create": [c_char_p, _OUT],
    "run": [c_void_p, c_void_p, *_WORK],
    "solve": [c_void_p, c_void_p, *_WORK],
    "resume": [c_void_p, c_void_p, c_char_p, *_WORK],
    "theory": [c_void_p, _OUT],
    "describe": [c_void_p, _OUT, _OUT],
    "devices": [_OUT],
    "trace_sizes": [c_void_p, POINTER(Signals)],
    "trace_more_sizes": [c_void_p, POINTER(MoreSignals)],
    "trace_more": [c_void_p, c_void_p, POINTER(Signals), POINTER(MoreSignals), *_WORK],
    "decode_sizes": [c_void_p, POINTER(Samples), POINTER(Decoded)],
    "decode": [c_void_p, c_void_p, POINTER(Samples), POINTER(Decoded), *_WORK],
    "result_save": [c_void_p, c_char_p],
    "result_load": [c_char_p, _OUT],
    "result_merge": [c_void_p, c_void_p, _OUT],
    "result_curve": [c_void_p, c_char_p, _OUT],
    "result_solve": [c_void_p, c_void_p, _OUT],
    "result_chart": [c_void_p, c_void_p, _OUT],
}
_SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    **{name: (c_int, [*takes, POINTER(Error)]) for name, takes in _FALLIBLE.items()},
    "version": (c_char_p, []),
    "config_destroy": (None, [c_void_p]),
    "context_destroy": (None, [c_void_p]),
    "result_destroy": (None, [c_void_p]),
    "text_destroy": (None, [c_void_p]),
    "result_rows": (c_size_t, [c_void_p]),
    "result_column": (c_char_p, [c_void_p, c_size_t]),
    "result_numbers": (POINTER(c_double), [c_void_p, c_char_p]),
    "result_counts": (POINTER(c_uint64), [c_void_p, c_char_p]),
    "result_texts": (POINTER(c_char_p), [c_void_p, c_char_p]),
    "result_note": (c_char_p, [c_void_p, c_size_t]),
    "result_position": (POINTER(Position), [c_void_p]),
}

# By fadesim_status. FADESIM_CANCELLED is no failure: it comes with a result.
_EXCEPTIONS = {1: ValueError, 2: MemoryError, 3: DeviceError, 4: DeviceError, 5: OSError}


def _open_library() -> ctypes.CDLL:
    library = ctypes.CDLL(str(Path(__file__).with_name("libfadesim.so")))
    for name, signature in _SIGNATURES.items():
        function = getattr(library, f"fadesim_{name}")
        function.restype, function.argtypes = signature
    return library


lib = _open_library()


def call(function: Callable[..., int], *arguments: object) -> None:
    """Raises a failure as an exception with the library's message."""
    error = Error()
    status = function(*arguments, ctypes.byref(error))
    if status in _EXCEPTIONS:
        raise _EXCEPTIONS[status](in_python_words(error.message.decode(errors="replace")))


def c_text(text: FilePath) -> bytes:
    encoded = os.fsencode(text)
    if b"\0" in encoded:
        raise ValueError(f"{text!r:.80} has a NUL character")
    return encoded


def take_text(address: c_void_p) -> str:
    """Reads and frees a text that the library made."""
    text = ctypes.string_at(address).decode()
    lib.fadesim_text_destroy(address)
    return text


class Handle:
    """Owns the object that `create` makes. ctypes passes it as that object's address."""

    def __init__(
        self, destroy: Callable[..., None], create: Callable[..., int], *arguments: object
    ) -> None:
        self._as_parameter_ = c_void_p()
        # Not at exit, when a daemon thread may still be using it.
        weakref.finalize(self, destroy, self._as_parameter_).atexit = False
        call(create, *arguments, ctypes.byref(self._as_parameter_))
