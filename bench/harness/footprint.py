"""Measures of a whole command's wall time and peak memory."""

import csv
import shlex
import tempfile
from functools import cache
from pathlib import Path
from statistics import median

from harness import program
from harness.checks import Figure, Measure, number
from harness.process import MeasurementError, Outcome

CHECKPOINT_SECONDS = 2


@cache  # time and memory come from the same run
def run_cold(arguments: str) -> Outcome:
    """Runs with an empty kernel cache. {out} in the arguments is a folder for the output."""
    with tempfile.TemporaryDirectory(prefix="fadesim-bench-") as folder:
        kernel_cache = Path(folder, "kernel-cache")
        kernel_cache.mkdir()
        return program.call(
            arguments.format(out=shlex.quote(folder)), {"POCL_CACHE_DIR": str(kernel_cache)}
        )


def cold_time(arguments: str) -> Measure:
    return lambda _rounds: Figure(run_cold(arguments).seconds, "s")


def cold_memory(arguments: str) -> Measure:
    return lambda _rounds: Figure(run_cold(arguments).peak_megabytes, "MB")


def time_to_precision(options: str) -> Measure:
    def measure(_rounds: int) -> Figure:
        outcome = run_cold(f"run {options} --sampling importance --rel-error 0.03 --format csv")
        row = next(csv.DictReader(outcome.stdout.splitlines()))
        if row["stop"] != "precision":
            raise MeasurementError(f"it stopped by {row['stop']}")
        counting = f"{row['frames']} frames in {float(row['seconds']):.2g} s"
        return Figure(outcome.seconds, "s", f"BER {float(row['ber']):.2e}; {counting}")

    return measure


def warm_seconds(arguments: str) -> float:
    program.call(arguments)
    return median(program.call(arguments).seconds for _ in range(9))


def new_link_time(first: str, second: str) -> Measure:
    """Of the second run, in a cache that only the first has used."""

    def measure(_rounds: int) -> Figure:
        with tempfile.TemporaryDirectory(prefix="fadesim-bench-") as folder:
            program.call(first, {"POCL_CACHE_DIR": folder})
            return Figure(program.call(second, {"POCL_CACHE_DIR": folder}).seconds, "s")

    return measure


def warm_time(arguments: str) -> Measure:
    return lambda _rounds: Figure(warm_seconds(arguments), "s")


def checkpoint_cost(options: str) -> Measure:
    """Too small to show in a run's time. So this times one save, with a load on top of it."""

    def measure(_rounds: int) -> Figure:
        with tempfile.TemporaryDirectory(prefix="fadesim-bench-") as folder:
            result = shlex.quote(f"{folder}/result.json")
            program.call(f"run {options} --out {result}")
            seconds = warm_seconds(f"merge {result} --out {result}") - warm_seconds("--version")
        detail = f"{number(1e3 * seconds)} ms, at most once in {CHECKPOINT_SECONDS} s"
        return Figure(100 * seconds / CHECKPOINT_SECONDS, "%", detail)

    return measure


def memory_growth(options: str, few_frames: int, many_frames: int) -> Measure:
    def peak(frames: int) -> float:
        return program.call(f"run {options} --frames {frames}").peak_megabytes

    def measure(_rounds: int) -> Figure:
        # Warm the cache for both sizes: the compiler's memory would hide any growth.
        peak(few_frames)
        peak(many_frames)
        few, many = peak(few_frames), peak(many_frames)
        return Figure(many / few, "x", f"{number(many)} against {number(few)} MB")

    return measure
