"""Calls the fadesim program and reads its answers."""

import csv
import shlex
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from harness.process import ROOT, MeasurementError, Outcome, execute

RUN_SECONDS = 1
MPIRUN = (
    "mpirun --allow-run-as-root -np {ranks} --oversubscribe --bind-to none"
    " --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo"
)


@dataclass(frozen=True)
class Speed:
    mbit_per_cpu_s: float
    ber: float


def build() -> None:
    # Not captured: the launcher may have to ask for sudo.
    if subprocess.run([ROOT / "fadesim", "--version"], stdout=subprocess.DEVNULL).returncode:
        raise MeasurementError("fadesim did not build")


def call(arguments: str, environment: Mapping[str, str] | None = None, ranks: int = 1) -> Outcome:
    launcher = shlex.split(MPIRUN.format(ranks=ranks)) if ranks > 1 else []
    return execute([*launcher, ROOT / "build" / "fadesim", *shlex.split(arguments)], environment)


def rows(
    arguments: str, threads: int = 1, ranks: int = 1, environment: Mapping[str, str] | None = None
) -> list[dict[str, str]]:
    # PoCL renamed the variable in its release 4.
    limits = dict.fromkeys(("POCL_MAX_PTHREAD_COUNT", "POCL_CPU_MAX_CU_COUNT"), str(threads))
    printed = call(f"{arguments} --format csv", {**limits, **(environment or {})}, ranks).stdout
    table = list(csv.DictReader(printed.splitlines()))
    if not table:
        raise MeasurementError(f"`fadesim {arguments}` printed no rows")
    return table


def workload_speed(
    workload: str, options: str = "", environment: Mapping[str, str] | None = None
) -> Speed:
    row = rows(f"bench {workload} {options} --repeats 1", environment=environment)[0]
    return Speed(float(row["mbit_per_cpu_s"]), float(row["ber"]))


def link_rate(options: str, threads: int = 1, ranks: int = 1) -> float:
    """Mbit per second of wall time, over all points. A layout means a tuned program."""
    line = f"run {options} --layout frames --frames 1e12 --max-time {RUN_SECONDS}"
    points = rows(line, threads, ranks)
    # The points of a curve run together, and each reports the time of all.
    seconds = max(float(point["seconds"]) for point in points)
    return sum(int(point["bits"]) for point in points) / seconds / 1e6


@cache
def trellis_branches(options: str) -> int:
    return int(rows(f"describe {options}")[0]["trellis_branches"])
