"""Python's values as the library's options."""

import math
import os
from collections.abc import Iterable, Mapping
from itertools import islice

import numpy as np

from ._contents import file_content
from ._library import FilePath, Handle, c_text, call, lib

Options = Mapping[str, object]

_LONGEST_LIST = 100_000  # beyond any that the library takes; it stops an endless iterator
_GRIDS = ("constellation", "tx_corr_matrix", "rx_corr_matrix")


def _float_text(value: float) -> str:
    """Without the dust of arithmetic, as in 0.1 * 3, which would show in labels."""
    short = float(f"{value:.9g}")
    is_dust = not value.is_integer() and math.isclose(short, value, rel_tol=1e-13)
    return str(short if is_dust else value)


def _complex_text(value: complex) -> str:
    return f"{value.real!r}{value.imag:+}j"


def _grid_text(name: str, array: object) -> str:
    """A row for each point of a constellation, or for each antenna of a correlation."""
    try:
        grid = np.asarray(array, dtype=np.complex128)
    except (TypeError, ValueError) as cause:
        raise ValueError(f"{name} takes a file's name or an array of numbers") from cause
    if name == "constellation" and grid.ndim == 1:
        grid = np.column_stack([grid.real, grid.imag]).astype(np.complex128)
    if grid.ndim != 2:
        raise ValueError(f"{name} cannot have the shape {grid.shape}")
    return "".join(",".join(_complex_text(complex(z)) for z in row) + "\n" for row in grid)


def _names_files(value: object) -> bool:
    names = value if isinstance(value, list | tuple) and value else [value]
    return all(isinstance(item, str | os.PathLike) for item in names)


def _item_text(name: str, value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, float):
        return _float_text(float(value))
    if isinstance(value, str | int | np.integer | np.floating):
        return str(value)
    if isinstance(value, complex | np.complexfloating):
        return _complex_text(complex(value))
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if value is None:
        return "none"
    raise ValueError(f"{name} takes text, a number or a flat list, not {type(value).__name__}")


def value_text(name: str, value: object) -> str:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        return _item_text(name, value)
    items = list(islice(value, _LONGEST_LIST + 1))
    if len(items) > _LONGEST_LIST:
        raise ValueError(f"{name} has more than {_LONGEST_LIST} values")
    return ",".join(_item_text(name, item) for item in items)


def _set_gains(config: Handle, array: object) -> None:
    if isinstance(array, np.ma.MaskedArray) and np.any(array.mask):
        raise ValueError("channel_file has masked gains; leave their fades out")
    try:
        gains = np.ascontiguousarray(array, dtype=np.complex128)
    except (TypeError, ValueError) as cause:
        raise ValueError(
            "channel_file takes one path or one array of numbers; for several, use curves"
        ) from cause
    if gains.ndim == 3:  # saved results hold the SHA-256 of (fades, 1, rx, tx)
        gains = gains[:, np.newaxis]
    shape = np.array(gains.shape, dtype=np.uintp)
    call(
        lib.fadesim_config_set_gain_array, config, gains.ctypes.data, shape.ctypes.data, gains.ndim
    )


def _config_of(options: Options) -> Handle:
    config = Handle(lib.fadesim_config_destroy, lib.fadesim_config_create)
    for name, value in options.items():
        if value is None:
            call(lib.fadesim_config_set, config, c_text(name), None)
        elif name == "channel_file" and not isinstance(value, str | os.PathLike):
            _set_gains(config, value)
        elif name in _GRIDS and not _names_files(value):
            call(lib.fadesim_config_set_text, config, c_text(name), c_text(_grid_text(name, value)))
        elif name in _GRIDS and isinstance(value, str) and "\n" in value:
            call(lib.fadesim_config_set_text, config, c_text(name), c_text(value))
        elif (content := file_content(name, value)) is not None:
            call(lib.fadesim_config_set_text, config, c_text(name), c_text(content))
        else:
            call(lib.fadesim_config_set, config, c_text(name), c_text(value_text(name, value)))
    return config


def _spelt_as_keywords(options: Options) -> Options:
    return {name.lower().replace("-", "_"): value for name, value in options.items()}


def make_config(scenario: FilePath | None, curves: Iterable[Options], options: Options) -> Handle:
    """The options override the scenario's, and each curve's override them."""
    options = _spelt_as_keywords(options)
    curves = [_spelt_as_keywords(curve) for curve in curves]
    # In the library a config's options override its curves', so these move into the curves.
    defaults = {name: options[name] for name in options if any(name in curve for curve in curves)}
    config = _config_of({name: options[name] for name in options if name not in defaults})
    if scenario is not None:
        call(lib.fadesim_config_load, config, c_text(scenario))
    for curve in curves:
        call(lib.fadesim_config_add_curve, config, _config_of({**defaults, **curve}))
    return config
