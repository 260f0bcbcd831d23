"""What the commands return."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import count, takewhile
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._library import FilePath, Handle, c_text, call, lib
from ._plot import draw

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes


class Note(UserWarning):
    """One of a result's notes, raised as a warning when the result is made."""


class Result:
    """A table with a row for each point. Like a DataFrame, it iterates over its column names."""

    def __init__(self, handle: Handle) -> None:
        self._handle = handle

    @cached_property
    def columns(self) -> tuple[str, ...]:
        names = (lib.fadesim_result_column(self._handle, index) for index in count())
        return tuple(name.decode() for name in takewhile(bool, names))

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What the reader of these numbers should know, a line each."""
        lines = (lib.fadesim_result_note(self._handle, index) for index in count())
        return tuple(line.decode() for line in takewhile(bool, lines))

    def keys(self) -> tuple[str, ...]:
        return self.columns

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return int(lib.fadesim_result_rows(self._handle))

    def __getitem__(self, column: str) -> NDArray[Any]:
        """A new array: of text, of int64 for counts, or of floats with NaN where empty."""
        if column not in self.columns:
            raise KeyError(f"no column {column!r}; there are {', '.join(self.columns)}")
        name, rows = column.encode(), len(self)
        if texts := lib.fadesim_result_texts(self._handle, name):
            return np.array([text.decode() for text in texts[:rows]])
        numbers = np.array(lib.fadesim_result_numbers(self._handle, name)[:rows], np.float64)
        counts = lib.fadesim_result_counts(self._handle, name)
        if counts and not np.isnan(numbers).any():
            return np.array(counts[:rows], np.int64)
        return numbers

    def __repr__(self) -> str:
        return f"<fadesim.Result: {len(self)} rows of {', '.join(self.columns)}>"

    def save(self, path: FilePath) -> None:
        """Writes .json, which `load` and the command line read, or .csv."""
        call(lib.fadesim_result_save, self._handle, c_text(path))

    def to_pandas(self) -> "pandas.DataFrame":
        import pandas

        return pandas.DataFrame(dict(self))

    def plot(self, ax: "Axes | None" = None, *, x: str | None = None, y: str = "ber") -> "Axes":
        """Draws each curve with its intervals and closed forms, and returns the axes.

        `x` is "snr", "ebn0" or "ior_ioc", by default the one that the points were given on.
        `y` is "ber", "ser", "fer" or "goodput".
        """
        axis = x or lib.fadesim_result_axis(self._handle).decode()
        return draw(dict(self), ax, axis.replace("-", "_").removesuffix("_db") + "_db", y)


class Trace(Mapping[str, NDArray[Any]]):
    """The arrays "bits", "decided", "tx", "channel" and "rx", each with the frame first."""

    def __init__(self, signals: Mapping[str, NDArray[Any]], counts: Result) -> None:
        frames = int(counts["frames"].sum())
        self._signals = {name: array[:frames] for name, array in signals.items()}
        self.counts = counts
        """The errors in these frames, as `run` gives them."""

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._signals[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._signals)

    def __len__(self) -> int:
        return len(self._signals)

    def __repr__(self) -> str:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in self.items())
        return f"<fadesim.Trace: {shapes}>"
