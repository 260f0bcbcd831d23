"""A result's main columns, for a terminal and for a notebook."""

import html
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Columns = Mapping[str, NDArray[Any]]

_ROWS_AT_AN_END = 25

# By a column that only this kind of result has.
_MAIN = {
    "target": "label target snr_db snr_lo snr_hi ebn0_db gap_db gap_lo gap_hi floor stop",
    "ber": "label ior_ioc_db snr_db ebn0_db ber ber_lo ber_hi ber_theory value fer frames stop",
    "snr_db": "label snr_db ebn0_db ber_theory ser_theory fer_theory ber_bound value",
    "least_rank": "label rate bits_per_use diversity least_determinant peak_to_average_db",
}


def _cell(name: str, value: Any) -> str:
    if not isinstance(value, float):
        return str(value)
    if np.isnan(value):
        return "-"
    if name[1:3] == "er" or name == "floor":
        return f"{value:.3e}" if value else "0"
    return f"{value:.2f}" if name.endswith(("_db", "_lo", "_hi")) else f"{value:.6g}"


def _grid(columns: Columns) -> list[list[str]]:
    """A list for each column that has values, with its name first."""
    main = next((names.split() for key, names in _MAIN.items() if key in columns), list(columns))
    grid = []
    for name in filter(columns.__contains__, [*main, "reliable"]):
        values = columns[name]
        if values.dtype.kind == "f" and len(values) > 0 and np.isnan(values).all():
            continue
        items = values.tolist()
        if len(items) > 2 * _ROWS_AT_AN_END + 1:
            items[_ROWS_AT_AN_END:-_ROWS_AT_AN_END] = ["..."]
        grid.append([name, *(_cell(name, item) for item in items)])
    return grid


def _footer(columns: Columns, notes: Sequence[str]) -> list[str]:
    rows = len(next(iter(columns.values()), ()))
    size = f"fadesim.Result: {rows} rows; .columns names all {len(columns)} columns"
    return [size, *(f"note: {note}" for note in notes[:_ROWS_AT_AN_END])]


def as_text(columns: Columns, notes: Sequence[str]) -> str:
    aligned = []
    for cells in _grid(columns):
        align = str.ljust if columns[cells[0]].dtype.kind == "U" else str.rjust
        aligned.append([align(cell, max(map(len, cells))) for cell in cells])
    lines = ["  ".join(row).rstrip() for row in zip(*aligned, strict=True)]
    return "\n".join([*lines, *_footer(columns, notes)])


def as_html(columns: Columns, notes: Sequence[str]) -> str:
    rows: list[str] = []
    for cells in zip(*_grid(columns), strict=True):
        tag = "td" if rows else "th"
        rows.append("".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells))
    footer = "<br>".join(map(html.escape, _footer(columns, notes)))
    return "<table>" + "".join(f"<tr>{row}</tr>\n" for row in rows) + f"</table><p>{footer}</p>"
