import pickle

import numpy as np
import pytest

import fadesim

LINKS = {"scheme": ["siso", "alamouti"], "frames": 500}
KINDS = {
    "run": lambda: fadesim.run(**LINKS, snr=[0, 10], label="=<b>,1"),
    "merge": lambda: fadesim.merge(*(fadesim.run(**LINKS, snr=5, seed=seed) for seed in (1, 2))),
    "theory": lambda: fadesim.theory(rx=[1, 2], pilots=[None, 4]),
    "solve": lambda: fadesim.solve(**LINKS, ber=0.05, baseline="SISO 1x1"),
    "read off": lambda: fadesim.run(**LINKS, snr=[0, 1, 2]).solve(ber=0.175),
    "trace": lambda: fadesim.trace(snr=3, frames=10).counts,
    "describe": lambda: fadesim.describe(scheme=["alamouti", "sttc"]),
    "devices": fadesim.devices,
}

pytestmark = pytest.mark.filterwarnings("ignore::fadesim.Note")


def assert_same(copy, result, rows=slice(None)):
    for column in copy:
        if result[column].dtype.kind == "U":
            texts = result[column][rows].tolist()
            assert copy[column].tolist() == texts if any(texts) else np.isnan(copy[column]).all()
        else:
            np.testing.assert_allclose(copy[column], result[column][rows], 1e-9, err_msg=column)


@pytest.mark.parametrize("kind", KINDS)
def test_every_result_survives_saving_and_pickling(kind):
    result = KINDS[kind]()
    result.save("r.json")
    result.save("r.csv")
    copies = [fadesim.load("r.json"), fadesim.load("r.csv"), result]
    copies = [*copies[:2], *(pickle.loads(pickle.dumps(copy)) for copy in copies)]
    for copy in copies:
        assert copy.columns == result.columns
        assert_same(copy, result)
    assert (copies[-1].notes, repr(copies[-1])) == (result.notes, repr(result))


@pytest.mark.parametrize("kind", ["run", "merge", "theory", "solve"])
def test_a_result_splits_by_curve(kind):
    result = KINDS[kind]()
    assert list(result.curves) == list(dict.fromkeys(result["label"]))
    for label, curve in result.curves.items():
        assert_same(pickle.loads(pickle.dumps(curve)), result, result["label"] == label)


def test_only_counts_with_their_sums_merge_and_solve():
    result = fadesim.run(**LINKS, snr=[0, 2])
    again = pickle.loads(pickle.dumps(fadesim.run(**LINKS, snr=[0, 2], seed=2)))
    assert fadesim.merge(result, again)["frames"].tolist() == [1000] * 4
    result.save("r.csv")
    with pytest.raises(ValueError, match=r"save the runs as \.json"):
        fadesim.load("r.csv").solve(ber=0.2)


def test_saved_counts_solve_as_on_the_command_line(program):
    result = fadesim.run(**LINKS, snr=range(8))
    result.save("r.json")
    rows = program("solve --from r.json --ser 0.25")
    assert result.solve(ser=0.25)["snr_hi"] == pytest.approx([float(row["snr_hi"]) for row in rows])


def test_a_result_shows_its_numbers():
    result = KINDS["run"]()
    for shown in (repr(result), result._repr_html_()):
        assert all(f"{ber:.3e}" in shown for ber in result["ber"])
    assert "<b>" in repr(result) and "<b>" not in result._repr_html_()
    assert len(repr(fadesim.theory(snr="0:0.01:20")).splitlines()) < 60
