"""A result's curves, drawn with Matplotlib."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Columns = Mapping[str, NDArray[Any]]

_X_TITLES = {
    "snr_db": "SNR per receive antenna (dB)",
    "ebn0_db": "$E_b/N_0$ per receive antenna (dB)",
    "ior_ioc_db": "$I_{or}/I_{oc}$ (dB)",
}
_COUNTED = {"value", "ceiling", "doubtful"}
_Y_TITLES = {
    "ber": "Bit error rate",
    "ser": "Symbol error rate",
    "fer": "Frame error rate",
    "goodput": "Goodput (bits per channel use)",
}


def _parts(columns: Columns, y: str) -> Columns:
    """What is drawn of each row; NaN where there is nothing."""
    empty = np.full(len(columns["label"]), np.nan)
    rate = "fer" if y == "goodput" else y
    parts = {part: columns.get(f"{rate}_{part}", empty) for part in ("lo", "hi", "theory", "bound")}
    parts["value"] = columns.get(rate, empty)
    parts["theory"] = np.fmin(parts["theory"], columns.get("value", empty))
    if y == "goodput":
        full = columns.get("bits_per_use", empty)
        return {part: full * (1 - fer) for part, fer in parts.items()}
    parts["ceiling"] = np.where(parts["value"] == 0, parts["hi"], np.nan)
    unreliable = columns.get("reliable", empty) == 0
    parts["doubtful"] = np.where(unreliable, parts["value"], np.nan)
    parts["value"] = np.where(unreliable, np.nan, parts["value"])
    return {part: np.where(rates > 0, rates, np.nan) for part, rates in parts.items()}


def _draw_curve(ax: "Axes", x: NDArray[Any], parts: Columns, label: str) -> None:
    has = {part for part, values in parts.items() if not np.isnan(values).all()}
    marker = "o" if "value" in has else ""
    line = parts["theory"] if "theory" in has else parts["value"]
    # Matplotlib hides a label that starts with _, and reads one with $ as a formula.
    shown = (" " if label.startswith("_") else "") + label.replace("$", r"\$")
    style = "-" if has & {"theory", "value"} else "--"
    colour = ax.plot(x, line, style, marker=marker, markevery=[], label=shown)[0].get_color()
    if "value" in has:
        counted = ~np.isnan(parts["value"])
        ax.plot(x, parts["value"], marker, color=colour)
        ax.vlines(x[counted], parts["lo"][counted], parts["hi"][counted], color=colour)
    if "bound" in has:
        ax.plot(x, parts["bound"], "--", color=colour)
    formula = np.fmin(parts["theory"], parts["bound"])
    if np.count_nonzero(~np.isnan(formula)) == 1:  # no line can show it
        ax.plot(x, formula, "x", color=colour)
    if "doubtful" in has:
        ax.plot(x, parts["doubtful"], "*", color=colour)
    if "ceiling" in has:
        first = np.flatnonzero(~np.isnan(parts["ceiling"]))[0]
        ax.plot(x[first], parts["ceiling"][first], "v", color=colour, fillstyle="none")


def draw(columns: Columns, ax: "Axes | None", x: str, y: str) -> "Axes":
    import matplotlib.pyplot

    if y not in _Y_TITLES:
        raise ValueError(f"y must be one of {', '.join(_Y_TITLES)}, not {y!r}")
    if x not in _X_TITLES or x not in columns:
        raise ValueError(f"the result has no axis {x!r}")
    parts = _parts(columns, y)
    if all(np.isnan(values).all() for values in parts.values()):
        raise ValueError(f"the result has no values of {y} to draw")
    if ax is None:
        ax = matplotlib.pyplot.gca()
    ax.set_yscale("linear" if y == "goodput" else "log")
    order = np.argsort(columns[x], kind="stable")
    for label in dict.fromkeys(columns["label"]):
        rows = order[columns["label"][order] == label]
        _draw_curve(ax, columns[x][rows], {part: parts[part][rows] for part in parts}, label)
    counted = np.fmin.reduce([parts[part] for part in parts.keys() & _COUNTED])
    if y != "goodput" and not np.isnan(counted).all():
        # Closed forms run on far below what was counted.
        ax.set_ylim(bottom=max(ax.get_ylim()[0], np.nanmin(counted) / 10), auto=None)
    ax.set_xlabel(_X_TITLES[x])
    ax.set_ylabel("Value" if "value" in columns and y not in columns else _Y_TITLES[y])
    ax.grid(True, alpha=0.3)
    ax.legend()
    return ax
