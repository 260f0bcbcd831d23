"""Matrices and delay profiles that are given as values, in the text of their files."""

import os
import re
from collections.abc import Collection
from typing import Any

import numpy as np

_SYMBOL = re.compile(r"\b[sxcz]_?[({\[]?[\d\u2080-\u2089]+\b", re.IGNORECASE)
_EXTENSION = re.compile(r"\.[a-z]+$", re.IGNORECASE)
_SHORTEST_SPREAD_NS = 0.01


def _is_row(item: object) -> bool:
    return isinstance(item, Collection) and not isinstance(item, str | bytes)


def _is_formula(item: object) -> bool:
    if not isinstance(item, str) or not _SYMBOL.search(item):
        return False
    return not _EXTENSION.search(item) and not os.access(item, os.F_OK)


def _matrix_text(items: list[Any]) -> str | None:
    if all(map(_is_row, items)):
        return "".join(", ".join(map(str, row)) + "\n" for row in items)
    if not any(map(_is_formula, items)):
        return None
    texts = list(map(str, items))
    return ("\n" if any("," in text for text in texts) else ", ").join(texts)


def _profile_text(columns: dict[str, Any]) -> str:
    if not all(map(_is_row, columns.values())) or len(set(map(len, columns.values()))) != 1:
        raise ValueError("profile needs columns of equal length, with an item for each tap")
    rows = [columns, *zip(*columns.values(), strict=True)]
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def _taps_text(items: list[Any]) -> str | None:
    if all(isinstance(item, str | os.PathLike) for item in items):
        return None
    named = 'or named columns, as in {"delay_us": [0, 1], "power_db": [0, -3]}'
    if not all(_is_row(item) and len(item) == 2 for item in items):
        raise ValueError(f"profile takes a (delay_ns, power_db) pair for each tap, {named}")
    delays, powers = np.array(items, float).T
    if 0 < delays.max() < _SHORTEST_SPREAD_NS:
        raise ValueError(f"profile's delays look like seconds; give nanoseconds, {named}")
    return _profile_text({"delay_ns": delays, "power_db": powers})


def file_content(name: str, value: Any) -> str | None:
    """None if the value is no file's content, but names files or belongs to another option."""
    if name not in ("matrix", "profile"):
        return None
    if isinstance(value, str):
        return value if "\n" in value or (name == "matrix" and _is_formula(value)) else None
    if name == "profile" and hasattr(value, "keys"):  # a DataFrame is no Mapping
        return _profile_text(dict(value))
    if not _is_row(value) or getattr(value, "ndim", 1) == 0:
        return None
    items = value.tolist() if isinstance(value, np.ndarray) else list(value)
    return _matrix_text(items) if name == "matrix" else _taps_text(items)
