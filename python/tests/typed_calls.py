"""For mypy --strict, which reports an ignore that is not needed: so each such call is rejected."""

import numpy as np

import fadesim


def calls() -> None:
    fadesim.run(scheme=["siso", "alamouti"], rx=range(1, 3), snr=np.arange(5), pilots=[None, 4])
    fadesim.solve(ser=1e-3, matrix=[["s1", "s2"]], tx_corr="0:0.1:0.9", y="ebn0")
    fadesim.run(schem="siso")  # type: ignore[call-arg]
    fadesim.run(scheme="alamuti")  # type: ignore[arg-type]
    fadesim.run(frames=[1, 2])  # type: ignore[arg-type]
    fadesim.theory(frames=100)  # type: ignore[call-arg]
    fadesim.solve(ber=1e-3, snr=10)  # type: ignore[call-arg]
