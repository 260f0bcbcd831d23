import numpy as np
import pytest

import fadesim


@pytest.fixture
def ax():
    return pytest.importorskip("matplotlib.figure").Figure().subplots()


def drawn(ax, values):
    return any(np.array_equal(line.get_ydata(), values, equal_nan=True) for line in ax.lines)


def test_to_pandas_keeps_columns_and_types():
    pytest.importorskip("pandas")
    result = fadesim.run(snr=[0, 5], frames=100)
    frame = result.to_pandas()
    assert tuple(frame.columns) == result.columns
    assert frame["bit_errors"].tolist() == result["bit_errors"].tolist()
    assert frame["bits"].dtype == np.int64


def test_plot_draws_counts_theory_and_the_limit_of_a_point_without_errors(ax):
    result = fadesim.run(ebn0=[10, 0, 90], frames=100, label="_cost $1 or $2")
    assert result.plot(ax=ax) is ax
    ax.figure.savefig("ber.png")
    assert drawn(ax, result["ber"][[1, 0]])
    theory = ax.lines[0].get_ydata()
    assert len(theory) > 100 and set(result["ber_theory"]) <= set(theory)
    assert drawn(ax, result["ber_hi"][2:])
    assert ax.get_yscale() == "log"
    assert "E_b" in ax.get_xlabel()
    assert [text.get_text() for text in ax.get_legend().texts] == [r" _cost \$1 or \$2"]


def test_plot_stars_unreliable_points(ax):
    result = fadesim.run(snr=30, frames=16, sampling="importance")
    result.plot(ax)
    assert result["reliable"].tolist() == [0]
    stars = [line.get_ydata()[0] for line in ax.lines if line.get_marker() == (6, 2, 0)]
    assert stars == result["ber"].tolist()


def test_plot_draws_goodput_on_a_linear_axis(ax):
    result = fadesim.run(ebn0=[10, 20], frames=100)
    result.plot(ax, x="snr", y="goodput")
    assert drawn(ax, result["goodput"])
    assert (ax.get_yscale(), ax.get_xlabel()[:3]) == ("linear", "SNR")


def test_plot_refuses_what_the_result_lacks(ax):
    with pytest.raises(ValueError, match="no values of fer"):
        fadesim.theory(mod="8psk").plot(ax, y="fer")


def test_plot_puts_a_swept_option_on_the_axis(ax):
    result = fadesim.run(scheme="alamouti", tx_corr=[0.01, 0.1, 0.9], snr=5, frames=100)
    result.plot(ax)
    assert drawn(ax, result["ber"])
    assert (ax.get_xlabel(), ax.get_xscale()) == ("Transmit correlation", "log")
    assert [text.get_text() for text in ax.get_legend().texts] == ["Alamouti 2x1"]


def test_plot_takes_matplotlibs_style_and_shares_axes(ax):
    one, two = fadesim.run(rx=[1, 2], snr=[0, 10], frames=500).curves.values()
    two.plot(ax, c="red", lw=3, marker="p", label="$N=2$")
    assert {(line.get_color(), line.get_linewidth()) for line in ax.lines} == {("red", 3)}
    one.plot(ax)
    entries, labels = ax.get_legend_handles_labels()
    assert labels == ["$N=2$", "SISO 1x1"]
    assert [entry.get_marker() for entry in entries] == ["p", "s"]
    assert ax.get_ylim()[0] < two["ber_lo"].min() < one["ber_hi"].max() < ax.get_ylim()[1]


def test_plot_draws_solutions_side_by_side(ax):
    result = fadesim.solve(scheme=["siso", "alamouti"], ber=0.05, frames=500)
    result.plot(ax)
    assert [tick.get_text() for tick in ax.get_yticklabels()] == result["label"].tolist()
    ends = [bar.get_segments()[0][:, 0].tolist() for bar in ax.collections]
    assert ends == np.transpose([result["snr_lo"], result["snr_hi"]]).tolist()


def test_plot_draws_the_last_figure_of_a_capacity(ax):
    result = fadesim.run(capacity="gaussian", rate=2, snr=[5, 10], frames=1000)
    assert np.isnan(result["ber"]).all()
    assert result.plot(ax).get_yscale() == "log"
    assert drawn(ax, result["outage"])
    ax.clear()
    assert result.plot(ax, y="capacity").get_yscale() == "linear"
    assert drawn(ax, result["capacity"])
