"""Builds and runs the programs of bench/peers."""

import os
import sys
from functools import cache
from pathlib import Path

from harness.process import ROOT, MeasurementError, NotInstalledError, execute
from harness.program import Speed

SOURCES = ROOT / "bench" / "peers"
BUILD = ROOT / "build" / "peers"
PACKAGES = "g++ make libitpp-dev libfec-dev libvolk2-dev python3-numpy python3-scipy"
SIONNA_PYTHON = os.environ.get("SIONNA_PYTHON")  # one that has sionna-no-rt, from PyPI
WORKLOADS = {
    "plain C": ("alamouti", "stbc-delay"),
    "NumPy": ("alamouti", "lptv", "lti"),
    "IT++": ("alamouti", "stbc-delay", "conv-k7", "conv-k9-r3", "turbo"),
    "IT++'s receivers": ("sphere", "soft-mlse", "soft-vblast"),
    "libfec": ("conv-k7", "conv-k9-r3"),
    "VOLK": ("conv-k7",),
    "VOLK's decoder alone": ("conv-k7",),
    **({"Sionna": ("ldpc", "polar")} if SIONNA_PYTHON else {}),
}
PROGRAMS = {
    "plain C": "plain",
    "IT++": "itpp",
    "IT++'s receivers": "receivers_itpp",
    "libfec": "libfec",
    "VOLK": "volk",
    "VOLK's decoder alone": "volk",
}
# These workloads make too few errors for a slow peer's BER to be checked.
NOISIER = {name: f"bench/peers/{name}.yaml" for name in ("conv-k9-r3", "turbo", "ldpc")}
# Faster programs that Debian lacks, with the largest lead over our peer that was measured on an
# AVX2 EPYC. docs/performance.md gives the ranges.
FASTER_ELSEWHERE = {
    ("conv-k9-r3", "libfec"): ("ViterbiDecoderCpp", 12),
    ("turbo", "IT++"): ("AFF3CT", 65),
}
ENVIRONMENT = {
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "MKL_NUM_THREADS": "1",
    "CUDA_VISIBLE_DEVICES": "",
    # Otherwise glibc hands NumPy's temporaries back to the kernel, which can halve its speed.
    "MALLOC_MMAP_THRESHOLD_": str(32 << 20),
    "MALLOC_TRIM_THRESHOLD_": str(1 << 30),
}


def command(peer: str, workload: str, seconds: float) -> list[str | Path]:
    arguments = [workload, str(seconds)]
    if peer == "NumPy":
        return [sys.executable, SOURCES / f"numpy_{workload}.py", *arguments]
    if peer == "Sionna":
        return [str(SIONNA_PYTHON), SOURCES / "sionna_codes.py", *arguments]
    return [BUILD / PROGRAMS[peer], *arguments, *(["decode"] if "alone" in peer else [])]


@cache
def require(peer: str) -> None:
    """Builds the peer."""
    if peer == "Sionna":
        if not SIONNA_PYTHON:
            raise NotInstalledError("set SIONNA_PYTHON to a Python that has sionna-no-rt")
        return
    folder = f"../../{BUILD.relative_to(ROOT)}"  # relative, since make cannot take spaces
    try:
        if peer == "NumPy":
            execute([sys.executable, "-c", "import numpy, scipy"])
        else:
            execute(["make", "-s", "-C", SOURCES, f"BUILD={folder}", f"{folder}/{PROGRAMS[peer]}"])
    except MeasurementError as error:
        raise NotInstalledError(f"the peers need {PACKAGES}: {str(error)[-200:]}") from error


def speed(peer: str, workload: str, seconds: float) -> Speed:
    rate, ber = execute(command(peer, workload, seconds), ENVIRONMENT).stdout.split(",")
    return Speed(float(rate), float(ber))


def try_all() -> None:
    """One batch of everything."""
    for peer, workloads in WORKLOADS.items():
        require(peer)
        for workload in workloads:
            speed(peer, workload, 0)
            print(f"{peer} runs {workload}")
