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
    assert drawn(ax, [result["ber"][1], result["ber"][0], np.nan])
    assert drawn(ax, result["ber_theory"][[1, 0, 2]])
    assert drawn(ax, result["ber_hi"][2:])
    assert ax.get_yscale() == "log"
    assert "E_b" in ax.get_xlabel()
    assert [text.get_text() for text in ax.get_legend().texts] == [r" _cost \$1 or \$2"]


def test_plot_stars_unreliable_points(ax):
    result = fadesim.run(snr=30, frames=16, sampling="importance")
    result.plot(ax)
    assert result["reliable"].tolist() == [0]
    assert [line.get_ydata()[0] for line in ax.lines if line.get_marker() == "*"] == result["ber"]


def test_plot_draws_goodput_on_a_linear_axis(ax):
    result = fadesim.run(ebn0=[10, 20], frames=100)
    result.plot(ax, x="snr", y="goodput")
    assert drawn(ax, result["goodput"])
    assert (ax.get_yscale(), ax.get_xlabel()[:3]) == ("linear", "SNR")


def test_plot_refuses_what_the_result_lacks(ax):
    with pytest.raises(ValueError, match="no values of fer"):
        fadesim.theory(mod="8psk").plot(ax, y="fer")
