"""What the commands return."""

import html
import json
import warnings
from collections.abc import Callable, Iterator, Mapping
from ctypes import byref, c_void_p
from functools import cached_property
from itertools import count, takewhile
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from ._config import make_config
from ._display import as_html, as_text
from ._library import FilePath, Handle, c_text, call, lib, take_text
from ._messages import in_python_words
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
        return tuple(in_python_words(line.decode()) for line in takewhile(bool, lines))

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

    @cached_property
    def curves(self) -> Mapping[str, "Result"]:
        """A result for each curve, by its label."""
        labels = dict.fromkeys(self["label"].tolist())
        return {
            name: result_of(lib.fadesim_result_curve, self._handle, c_text(name)) for name in labels
        }

    def __repr__(self) -> str:
        return as_text(dict(self), self.notes)

    def _repr_html_(self) -> str:
        return as_html(dict(self), self.notes)

    def __getstate__(self) -> dict[str, Any]:
        with TemporaryDirectory() as folder:
            self.save(path := Path(folder, "result.json"))
            return {"json": path.read_bytes()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        with TemporaryDirectory() as folder:
            (path := Path(folder, "result.json")).write_bytes(state["json"])
            self._handle = result_of(lib.fadesim_result_load, c_text(path))._handle

    def save(self, path: FilePath) -> None:
        """Writes .json, which keeps all, or .csv, which keeps the rows. `load` reads both."""
        call(lib.fadesim_result_save, self._handle, c_text(path))

    def to_pandas(self) -> "pandas.DataFrame":
        import pandas

        return pandas.DataFrame(dict(self))

    def solve(
        self,
        *,
        ber: float | None = None,
        ser: float | None = None,
        fer: float | None = None,
        baseline: str | None = None,
    ) -> "Result":
        """As `fadesim.solve`, but read off this run's counts, without a device."""
        config = make_config(None, (), {"ber": ber, "ser": ser, "fer": fer, "baseline": baseline})
        return noted(result_of(lib.fadesim_result_solve, self._handle, config))

    def plot(
        self,
        ax: "Axes | None" = None,
        *,
        x: str | None = None,
        y: str | None = None,
        xscale: Literal["linear", "log"] | None = None,
        legend: str | None = None,
        **style: Any,
    ) -> "Axes":
        """Draws each curve with its intervals and closed forms, and returns the axes.

        `x`, `y`, `xscale` and `legend` are the command line's: `x` may be any numeric link option.
        The rest is Matplotlib's style for lines, such as `color`, `marker`, `lw` or `label`.
        """
        wishes = {"x": x and x.removesuffix("_db"), "y": y, "xscale": xscale, "legend": legend}
        address = c_void_p()
        call(lib.fadesim_result_chart, self._handle, make_config(None, (), wishes), byref(address))
        return draw(json.loads(take_text(address)), ax, style)


class Description(Result):
    """A row of figures for each link. It shows as `text`, the same in words."""

    def __init__(self, handle: Handle, text: str) -> None:
        super().__init__(handle)
        self.text = text

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.text)}</pre>"

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"text": self.text}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self.text = state["text"]


def result_of(function: Callable[..., int], *arguments: object) -> Result:
    return Result(Handle(lib.fadesim_result_destroy, function, *arguments))


def noted(result: Result) -> Result:
    """Warns at the line that called the package."""
    for note in result.notes:
        warnings.warn(note, Note, stacklevel=3)
    return result


class Trace(Mapping[str, NDArray[Any]]):
    """The arrays that `trace` or `decode` gives, by name, each with the frame first."""

    def __init__(self, signals: Mapping[str, NDArray[Any]], frames: int, counts: Result) -> None:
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
