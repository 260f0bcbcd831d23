"""fadesim.decode."""

from pathlib import Path

import numpy as np
import pytest

import fadesim

LINK = {"scheme": "alamouti", "frame_symbols": 4, "csi_error": 0.1, "snr": 3}


def test_a_trace_decodes_to_itself_as_on_the_command_line(program):
    trace = fadesim.trace(frames=50, **LINK)
    assert abs((trace["estimate"] - trace["channel"]).var() - 0.1) < 0.03
    decoded = fadesim.decode(trace, **LINK)
    assert np.array_equal(decoded["decided"], trace["decided"])
    assert decoded.counts["bit_errors"] == trace.counts["bit_errors"] > 0
    link = "--scheme alamouti --frame-symbols 4 --csi-error 0.1 --snr 3"
    program(f"trace {link} --frames 50 --dir in")
    program(f"decode {link} --from in --dir out")
    assert np.array_equal(np.load("in/estimate.npy"), trace["estimate"])
    assert set(decoded) == {path.stem for path in Path("out").iterdir()} == {"decided", "llr"}
    assert np.array_equal(np.load("out/llr.npy"), decoded["llr"])

    plain = {
        "rx": np.asfortranarray(trace["rx"], ">c16"),
        "channel": trace["estimate"][:, 0].tolist(),
    }
    again = fadesim.decode(plain, **LINK)
    assert np.array_equal(again["llr"], decoded["llr"])
    assert len(again.counts) == 0


@pytest.mark.parametrize(
    ("signals", "words"),
    [
        ({"rx": np.ones((2, 3, 1)), "channel": np.ones((2, 1, 2))}, r"'rx'.*\(2, 4, 1\)"),
        ({"rx": np.full((2, 4, 1), np.nan), "channel": np.ones((2, 1, 2))}, "'rx'.*NaN"),
        ({"rx": np.ones((2, 4, 1))}, "no array 'channel'"),
        ({"rx": np.ones((2, 4, 1)), "channel": None}, "'channel'.*type"),
        ({"rx": np.ones((2, 4, 1)), "chanel": np.ones((2, 1, 2))}, "unknown array 'chanel'"),
    ],
)
def test_bad_arrays_are_refused_by_name(signals, words):
    with pytest.raises(ValueError, match=words):
        fadesim.decode(signals, **LINK)
