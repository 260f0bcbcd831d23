"""Draws the library's chart with Matplotlib, in the marks that the program uses."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Json = Mapping[str, Any]
Style = dict[str, Any]

_MARKERS = [(shape, fill) for fill in ("full", "none") for shape in "os^D"] + [("x", "full")]
_FORMULAS = {"E_b/N_0": "$E_b/N_0$", "I_{or}/I_{oc}": "$I_{or}/I_{oc}$"}
_PLOT_INCHES, _ROW_INCHES, _MOST_ROWS = 3.5, 0.22, 200
_CORNERS = {"top": "upper", "bottom": "lower"}


def _as_text(label: str) -> str:
    """Matplotlib hides a label that starts with _, and reads one with $ as a formula."""
    return (" " if label.startswith("_") else "") + label.replace("$", r"\$")


def _look(chart: Json, series: Json, place: int, earlier: int) -> Style:
    """`earlier` curves were on the axes before this chart, and have taken the first looks."""
    shape, fill = _MARKERS[(series["marker"] + earlier) % len(_MARKERS)]
    colour = chart["colours"][(place + earlier) % len(chart["colours"])]
    return {"color": colour, "marker": shape, "fillstyle": fill, "markersize": 5, "linewidth": 1.2}


def _draw_series(ax: "Axes", series: Json, style: Style, label: str, sideways: bool) -> None:
    x, value, lo, hi, exact, bound, ceiling, doubtful = np.array(series["marks"], float).T
    counted = not np.isnan([value, ceiling, doubtful]).all()

    def layer(y: Any, **own: Any) -> None:
        has = ~np.isnan(y)
        if has.any():
            ax.plot(*((y[has], x[has]) if sideways else (x[has], y[has])), **style | own)

    def symbols(y: Any, **own: Any) -> None:
        layer(y, linestyle="", **own)

    solid = (0, series["dashes"]) if series["dashes"] else "-"
    lines = [(exact, solid), (value if series["joined"] else exact * np.nan, "--"), (bound, ":")]
    drawn = [(y, style.get("linestyle", own)) for y, own in lines if not np.isnan(y).all()]
    for y, linestyle in drawn:
        layer(y, marker="", linestyle=linestyle)
    if series["dots"]:
        symbols(np.fmin(exact, bound), **({"marker": "x"} if counted else {}))
    symbols(value)
    symbols(ceiling, marker="v", fillstyle="none")
    symbols(doubtful, marker=(6, 2, 0))
    bars = ~np.isnan(value + lo + hi)
    pen = {name: style[name] for name in ("color", "alpha", "zorder") if name in style}
    (ax.hlines if sideways else ax.vlines)(x[bars], lo[bars], hi[bars], linewidth=1, **pen)
    # The legend's entry is drawn apart, to show the line and the marker together.
    entry = {"linestyle": drawn[0][1] if drawn else "", "label": label}
    ax.plot([], [], **style | entry | ({} if counted or series["dots"] else {"marker": ""}))


def _draw_tag(ax: "Axes", series: Json, number: int, colour: Any) -> None:
    if series["tag"][0] is not None:
        box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        x, y = series["tag"]
        ax.text(x, y, str(number), color=colour, size="small", ha="center", va="center", bbox=box)


def _frame(ax: "Axes", name: str, axis: Json, shared: tuple[float, ...]) -> None:
    title = axis["title"]
    for plain, formula in _FORMULAS.items():
        title = title.replace(plain, formula)
    ends = (axis["min"], axis["max"], *shared)
    ax.set(**{f"{name}label": title, f"{name}scale": "log" if axis["logarithmic"] else "linear"})
    getattr(ax, f"set_{name}lim")(min(ends), max(ends), auto=None)


def _make_room(ax: "Axes", rows: int) -> None:
    """For text beside the axes, which would lie off the page. A shared figure is the caller's."""
    figure: Any = ax.figure
    if len(figure.axes) == 1 and figure.get_layout_engine() is None:
        figure.set_layout_engine("constrained")
        figure.set_figheight(max(figure.get_figheight(), _PLOT_INCHES + _ROW_INCHES * rows))


def _place_legend(ax: "Axes", place: str, is_shared: bool) -> None:
    if place == "below":
        ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.15), ncol=2, frameon=False)
        _make_room(ax, rows=(len(ax.get_legend_handles_labels()[0]) + 1) // 2)
    elif place != "none":
        height, side = place.split("-")
        ax.legend(loc="best" if is_shared else f"{_CORNERS[height]} {side}")


def draw(chart: Json, ax: "Axes | None", style: Style) -> "Axes":
    from matplotlib import cbook, lines, pyplot

    ax = pyplot.gca() if ax is None else ax
    style = cbook.normalize_kwargs(style, lines.Line2D)
    given = style.pop("label", None)
    sideways, count = chart["side_by_side"], len(chart["series"])
    earlier = len(ax.get_legend_handles_labels()[0])
    is_shared = ax.has_data()
    limits = {"x": ax.get_xlim(), "y": ax.get_ylim()}
    labels = [_as_text(series["label"]) for series in chart["series"]]
    if given is not None:
        labels = [given] if count == 1 else [f"{given}: {label}" for label in labels]
    for place, series in enumerate(chart["series"]):
        look = _look(chart, series, place, earlier) | style
        _draw_series(
            ax,
            series | {"joined": series["joined"] and not sideways},
            look,
            labels[place],
            sideways,
        )
        _draw_tag(ax, series, place + 1, look["color"])
    for name, axis in zip("yx" if sideways else "xy", (chart["x"], chart["y"]), strict=True):
        _frame(ax, name, axis, limits[name] if is_shared else ())
    if sideways:
        ax.set_yticks(range(1, count + 1), labels)
        ax.invert_yaxis()
        _make_room(ax, rows=min(count, _MOST_ROWS))
    elif chart["ticks"] and not is_shared:
        texts = [f"{0 if tick == chart['zero_at'] else tick:g}" for tick in chart["ticks"]]
        ax.set_xticks(chart["ticks"], texts)
        ax.set_xticks([], minor=True)
    elif chart["zero_at"]:
        zero, usual = chart["zero_at"], ax.xaxis.get_major_formatter()
        ticks = [tick for tick in ax.get_xticks() if 2 * zero < tick <= ax.get_xlim()[1]]
        ax.set_xticks([zero, *ticks], ["0", *usual.format_ticks(ticks)])
    if chart["title"]:
        ax.set_title(_as_text(chart["title"]))
    ax.grid(True, alpha=0.3)
    _place_legend(ax, chart["legend"], is_shared)
    return ax
