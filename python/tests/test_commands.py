import itertools
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import fadesim

ALAMOUTI = {"scheme": "alamouti", "snr": [0, 10], "frames": 500}
MATRIX = "s1, s2\n-s2*, s1*"


def gains(*shape):
    return np.random.default_rng(1).normal(size=(*shape, 2)) @ [1, 1j]


def errors(result):
    return result["bit_errors"].tolist()


def test_run_gives_the_columns_and_counts_of_the_command_line(program):
    result = fadesim.run(scheme=["siso", "alamouti"], ebn0=range(0, 9, 4), frames=500, seed=7)
    rows = program("run --scheme siso,alamouti --ebn0 0:4:8 --frames 500 --seed 7")
    assert list(result) == list(rows[0])
    assert len(result) == 6
    assert errors(result) == [int(row["bit_errors"]) for row in rows]
    assert result["label"].tolist() == [row["label"] for row in rows]
    assert result["ber_hi"] == pytest.approx([float(row["ber_hi"]) for row in rows])
    assert result["frames"].dtype == np.int64


def test_theory_matches_the_closed_form_for_bpsk():
    snr = np.linspace(-3, 30, 12)
    result = fadesim.theory(mod="bpsk", snr=snr)
    ratio = 10 ** (snr / 10)
    assert result["ber_theory"] == pytest.approx((1 - np.sqrt(ratio / (1 + ratio))) / 2)


def test_solve_gives_the_gap_to_a_baseline():
    result = fadesim.solve(ber=1e-2, scheme=["siso", "alamouti"], baseline="SISO 1x1")
    assert result["snr_db"] == pytest.approx([16.86, 11.47], abs=0.4)
    assert result["gap_db"] == pytest.approx([0, 5.39], abs=0.5)


def test_options_override_a_shipped_scenario():
    result = fadesim.theory("alamouti-1998", snr=np.float32(3))
    assert result["snr_db"].tolist() == [3] * 5
    assert set(result["mod"]) == {"bpsk"}


def test_a_curve_overrides_the_options():
    result = fadesim.theory(rx=2, snr=0, curves=[{"label": "a"}, {"label": "b", "RX": 4}])
    assert result["rx"].tolist() == [2, 4]


def test_empty_cells_are_nan_and_words_stay_text():
    result = fadesim.theory(snr=0, pilots=[None, 4])
    assert np.isnan(result["pilots"]).tolist() == [True, False]
    buffers = fadesim.theory(link="hsdpa", ior_ioc=20, soft_bits=["unlimited", 50000])
    assert buffers["soft_bits"].tolist() == ["unlimited", "50000"]
    with pytest.raises(KeyError, match="there are label"):
        result["bre"]


def test_a_matrix_can_be_text_a_file_or_a_name():
    Path("own.txt").write_text(MATRIX)
    expected = errors(fadesim.run(**ALAMOUTI))
    for matrix in (MATRIX, "\ufeff" + MATRIX.replace("\n", "\r\n"), Path("own.txt"), "alamouti"):
        assert errors(fadesim.run(**ALAMOUTI | {"scheme": "custom"}, matrix=matrix)) == expected
    assert fadesim.theory(scheme="custom", matrix="s1, s2", rx=2)["bits_per_use"][0] == 4


@pytest.mark.parametrize(
    "matrix",
    [
        "[x1 x2; -conj(x2) conj(x1)]",
        r"s_1 & s_2 \\ -s_2^* & s_1^*",
        "[s(1), s(2); -s(2)', s(1)']",
        "[[s[0], s[1]], [-s[1].conj(), s[0].conj()]]",
    ],
)
def test_a_matrix_can_be_one_line(matrix):
    own = fadesim.run(**ALAMOUTI | {"scheme": "custom"}, matrix=matrix)
    assert errors(own) == errors(fadesim.run(**ALAMOUTI))


def test_an_array_may_be_real_squeezed_or_in_another_order():
    plain = gains(5, 1, 2).real
    expected = errors(fadesim.run(**ALAMOUTI, channel_file=plain + 0j))
    for array, axes in [(plain, None), (plain[:, 0], None), (plain.T, ("tx", "rx", "fades"))]:
        assert errors(fadesim.run(**ALAMOUTI, channel_file=array, channel_axes=axes)) == expected
    assert fadesim.theory(channel_file=gains(5, 3))["rx"][0] == 3


@pytest.mark.parametrize("shape", [(5, 1, 2), (5, 128, 1, 2)])
def test_an_array_of_gains_counts_like_its_file(shape):
    array = np.asfortranarray(gains(*shape).astype(np.complex64))
    np.save("gains.npy", array)
    result = fadesim.run(**ALAMOUTI, channel_file=array)
    assert errors(result) == errors(fadesim.run(**ALAMOUTI, channel_file="gains.npy"))
    result.save("r.json")
    assert errors(fadesim.load("r.json")) == errors(result)
    with pytest.raises(ValueError, match="given in memory"):
        fadesim.run("r.json")


def test_trace_gives_the_arrays_of_the_command_line(program):
    trace = fadesim.trace(scheme="alamouti", rx=3, snr=2, frames=100)
    program("trace --scheme alamouti --rx 3 --snr 2 --frames 100 --dir .")
    assert set(trace) == {path.stem for path in Path().glob("*.npy")}
    for name, array in trace.items():
        saved = np.load(f"{name}.npy")
        assert array.dtype == saved.dtype
        assert np.array_equal(array, saved)
    assert errors(trace.counts) == [np.sum(trace["bits"] != trace["decided"])]


def test_echoes_give_the_gains_a_last_axis():
    trace = fadesim.trace(scheme="lti", tx=1, channel="awgn", echoes="3/-4", snr=3, frames=1)
    assert trace["channel"].shape == (1, 129, 1, 1, 2)
    assert np.allclose(trace["channel"], [0.6, -0.8])


def test_a_saved_result_loads_and_repeats(program):
    result = fadesim.run(**ALAMOUTI, label="Größe, =1", seed=2**64 - 1)
    result.save(Path("r.json"))
    loaded = fadesim.load("r.json")
    for column in result:
        np.testing.assert_array_equal(loaded[column], result[column])
    assert [int(row["bit_errors"]) for row in program("run r.json")] == errors(result)


def test_merge_adds_the_counts_of_different_seeds():
    parts = [fadesim.run(**ALAMOUTI, seed=seed) for seed in (1, 2, 3)]
    merged = fadesim.merge(*parts)
    assert errors(merged) == sum(part["bit_errors"] for part in parts).tolist()
    with pytest.raises(ValueError, match="seed"):
        fadesim.merge(merged, parts[1])
    with pytest.raises(ValueError, match="only runs"):
        fadesim.merge(merged, fadesim.theory())


def test_threads_run_at_once():
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(lambda seed: fadesim.run(**ALAMOUTI, seed=seed), (1, 2)))
    assert errors(results[1]) == errors(fadesim.run(**ALAMOUTI, seed=2)) != errors(results[0])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"sheme": "siso"}, "unknown option sheme.*scheme"),
        ({"rx": 0}, "^rx=0: must be a whole number from 1"),
        ({"rice_k": 3}, "applies to no curve"),
        ({"snr": []}, "^snr"),
        ({"tx_corr": 2}, "^tx_corr=2: must"),
        ({"tx_cor": 0}, "did you mean 'tx_corr'"),
        ({"mod": "qpks"}, "^mod='qpks': must"),
        ({"rice_k": 1}, "belongs to channel='rice'"),
        ({"resume": True}, "takes the file"),
        ({"resume": "r.csv"}, "only a .json"),
        ({"profile": [0, 100, 200]}, "pair for each tap"),
        ({"profile": [(0, 0), (1e-6, -3)]}, "look like seconds"),
        ({"profile": {"delay_ns": [0, 1], "power_db": [0]}}, "equal length"),
        ({"snr": [[1, 2]]}, "flat list"),
        ({"snr": itertools.count()}, "more than"),
        ({"label": "a\0b"}, "NUL"),
        ({"out": "r.csv"}, "save the result"),
        ({"device": "no such thing"}, "no such device"),
        ({"curves": [{"title": "x"}]}, "whole run"),
        ({"scheme": "custom", "matrix": "s1, s2\ns1"}, "matrix:2:"),
        ({"channel_file": gains(4, 2, 2, 2, 2)}, "shape"),
        ({"channel_file": gains(0, 1, 1)}, "empty"),
        ({"channel_file": gains(4, 2, 2)}, "this link needs"),
        ({"channel_file": gains(4, 1, 1) * np.nan}, "NaN"),
        ({"channel_file": np.ma.masked_equal([1, 2], 2)}, "masked"),
        ({"channel_file": ["a.npy", "b.npy"]}, "use curves"),
        ({"channel_file": gains(4, 128, 1)}, "antennas or a frame's uses"),
        ({"scheme": "custom", "matrix": "codes/x1/lost.txt"}, "No such file"),
    ],
)
def test_bad_options_raise_value_error(options, message):
    with pytest.raises(ValueError, match=message):
        fadesim.run(**options)


def test_a_file_that_cannot_be_written_raises_os_error():
    with pytest.raises(OSError, match="cannot write"):
        fadesim.theory().save("missing/r.csv")


def test_notes_are_warnings_and_stay_with_the_result():
    with pytest.warns(fadesim.Note, match="; coherence=1 shows"):
        result = fadesim.run(scheme="alamouti", doppler=0.05, snr=[30, 40], frames=64)
    result.save("r.json")
    with pytest.warns(fadesim.Note):
        assert fadesim.load("r.json").notes == result.notes


def test_constellations_and_correlations_can_be_arrays():
    points = np.array([3, 1j, -1, -1j])
    link = {**ALAMOUTI, "mod": "custom"}
    rho = 0.3 + 0.6j
    first = fadesim.run(**link, constellation=points, tx_corr=rho)
    second = fadesim.run(
        **link,
        constellation=np.column_stack([points.real, points.imag]),
        tx_corr_matrix=[[1, rho], [np.conj(rho), 1]],
    )
    assert errors(first) == errors(second) != errors(fadesim.run(**link, constellation=points))
    assert first["tx_corr"][0] == "0.3+0.6j"


def test_labels_show_no_dust_of_arithmetic():
    result = fadesim.theory(rx=2, rx_corr=[*np.arange(0.1, 0.35, 0.1), 1 / 3], snr=0)
    assert result["label"][2] == "MRC 1x2 rx-corr=0.3"
    assert result["rx_corr"][3] == 1 / 3


def test_matrices_and_profiles_as_lists_and_arrays():
    expected = errors(fadesim.run(**ALAMOUTI))
    entries = [["s1", "s2"], ["-s2*", "s1*"]]
    for matrix in (entries, np.array(entries), MATRIX.splitlines()):
        assert errors(fadesim.run(**ALAMOUTI | {"scheme": "custom"}, matrix=matrix)) == expected
    assert len(fadesim.describe(profile=["epa", "etu"])) == 2
    delays, powers = [0, 110, 190, 410], [0, -9.7, -19.2, -22.8]
    expected = errors(fadesim.run(**ALAMOUTI, profile="ped-a"))
    for profile in (np.array([delays, powers]).T, {"delay_ns": delays, "power_db": powers}):
        assert errors(fadesim.run(**ALAMOUTI, profile=profile)) == expected


def test_describe_and_devices_say_what_the_command_line_says(program):
    described = fadesim.describe(scheme=["alamouti", "g4"])
    assert described["diversity"].tolist() == [2, 4]
    assert list(described) == list(program("describe --scheme alamouti,g4")[0])
    assert "least rank" in repr(described)
    assert fadesim.devices()["default"].tolist().count("yes") == 1


def test_a_resumed_run_ends_with_the_counts_of_a_whole_one():
    first = fadesim.run(**ALAMOUTI | {"frames": 100}, resume="r.json")
    assert errors(fadesim.load("r.json")) == errors(first)
    longer = fadesim.run(**ALAMOUTI, resume=Path("r.json"))
    assert errors(longer) == errors(fadesim.run(**ALAMOUTI)) == errors(fadesim.load("r.json"))
    assert (
        fadesim.run(**ALAMOUTI, resume="r.json")["seconds"].tolist() == longer["seconds"].tolist()
    )
    with pytest.raises(ValueError, match="rx"):
        fadesim.run(**ALAMOUTI, rx=2, resume="r.json")
