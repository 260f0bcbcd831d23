"""Measures of speed.

The two sides of a ratio take turns, and the figure is the median of the rounds' own ratios, so
that a slow spell of the machine hits both sides alike.
"""

from collections.abc import Callable
from dataclasses import replace
from statistics import median
from typing import TypeVar

from harness import peers, program
from harness.checks import Figure, Measure, Race, number
from harness.process import MeasurementError
from harness.program import Speed

PEER_SECONDS = 0.5
MOST_PEER_SECONDS = 20
LEAST_ERRORS_TO_COMPARE = 500
BER_FACTOR_UNCODED = 1.15
# The peers' decoders quantise otherwise, leave the tail out of Eb/N0, and err in bursts.
BER_FACTOR_CODED = 1.6
CODED_WORKLOADS = ("conv-k7", "conv-k9-r3", "turbo", "ldpc", "polar", "soft-mlse", "soft-vblast")

Sample = TypeVar("Sample")


def take_turns(
    first: Callable[[], Sample], second: Callable[[], Sample], rounds: int
) -> list[tuple[Sample, Sample]]:
    return [(first(), second()) for _ in range(rounds)]


def ratio(pairs: list[tuple[float, float]], unit: str, note: str = "") -> Figure:
    ratios = [first / second for first, second in pairs]
    first, second = (number(median(side)) for side in zip(*pairs, strict=True))
    spread = f"rounds {number(min(ratios))} to {number(max(ratios))}"
    parts = (f"{first} against {second} {unit}", spread, note)
    return Figure(median(ratios), "x", "; ".join(filter(None, parts)))


def peer_error_rate(workload: str, peer: str, ours: Speed, theirs: Speed) -> float:
    """From a run long enough to have errors. It must agree with ours, or the links differ."""
    errors_a_second = ours.ber * theirs.mbit_per_cpu_s * 1e6
    if errors_a_second * MOST_PEER_SECONDS < LEAST_ERRORS_TO_COMPARE:
        raise MeasurementError(f"a BER of {ours.ber:.2e} gives too few errors to compare")
    seconds = LEAST_ERRORS_TO_COMPARE / errors_a_second
    ber = peers.speed(peer, workload, seconds).ber if seconds > PEER_SECONDS else theirs.ber
    factor = BER_FACTOR_CODED if workload in CODED_WORKLOADS else BER_FACTOR_UNCODED
    if not ber / factor <= ours.ber <= ber * factor:
        raise MeasurementError(f"the error rates disagree: {ours.ber:.2e} against {ber:.2e}")
    return ber


def against_peer(workload: str, peer: str) -> Measure:
    def measure(rounds: int) -> Figure:
        peers.require(peer)
        pairs = take_turns(
            lambda: program.workload_speed(peers.NOISIER.get(workload, workload)),
            lambda: peers.speed(peer, workload, PEER_SECONDS),
            rounds,
        )
        rates = [(ours.mbit_per_cpu_s, theirs.mbit_per_cpu_s) for ours, theirs in pairs]
        our_rate, their_rate = (median(side) for side in zip(*rates, strict=True))
        ours = Speed(our_rate, pairs[-1][0].ber)
        theirs = Speed(their_rate, peer_error_rate(workload, peer, *pairs[-1]))
        figure = ratio(rates, "Mbit/CPU-s", f"BER {ours.ber:.2e} against {theirs.ber:.2e}")
        return replace(figure, race=Race(workload, peer, ours, theirs, figure.value))

    return measure


def alone(workload: str, options: str = "") -> Measure:
    def measure(rounds: int) -> Figure:
        speeds = [program.workload_speed(workload, options) for _ in range(rounds)]
        rate = median(speed.mbit_per_cpu_s for speed in speeds)
        return Figure(rate, "Mbit/CPU-s", f"BER {speeds[-1].ber:.2e}")

    return measure


def ratio_of(first: Callable[[], float], second: Callable[[], float], unit: str) -> Measure:
    return lambda rounds: ratio(take_turns(first, second, rounds), unit)


def against_workload(workload: str, other: str) -> Measure:
    return ratio_of(
        lambda: program.workload_speed(workload).mbit_per_cpu_s,
        lambda: program.workload_speed(other).mbit_per_cpu_s,
        "Mbit/CPU-s",
    )


def against_plain_build(workload: str) -> Measure:
    """A quick build that lost PoCL's optimiser would still count right, at a twentieth of this."""
    return ratio_of(
        lambda: program.workload_speed(workload).mbit_per_cpu_s,
        lambda: program.workload_speed(workload, "", {"FADESIM_PLAIN_BUILDS": "1"}).mbit_per_cpu_s,
        "Mbit/CPU-s",
    )


def two_threads(options: str) -> Measure:
    return ratio_of(
        lambda: program.link_rate(options, threads=2), lambda: program.link_rate(options), "Mbit/s"
    )


def two_ranks(options: str) -> Measure:
    return ratio_of(
        lambda: program.link_rate(options, ranks=2), lambda: program.link_rate(options), "Mbit/s"
    )


def time_of_a_round(options: str) -> Measure:
    """Between two ranks that have one frame each, so that all but the exchange is negligible."""

    def microseconds() -> float:
        row = program.rows(f"run {options} --batch 1 --frames 4000", ranks=2)[0]
        return 1e6 * float(row["seconds"]) / 2000

    return lambda rounds: Figure(median(microseconds() for _ in range(rounds)), "µs")


def nanoseconds_per_bit(options: str) -> float:
    return 1e3 / program.link_rate(options)


def cost_per_bit(options: str, baseline: str) -> Measure:
    return ratio_of(
        lambda: nanoseconds_per_bit(options), lambda: nanoseconds_per_bit(baseline), "ns a bit"
    )


def cost_of_sweep(options: str, snr_range: str, points: int) -> Measure:
    """Of each frame at all the points together, against one point."""
    return ratio_of(
        lambda: points * nanoseconds_per_bit(f"{options} --snr {snr_range}"),
        lambda: nanoseconds_per_bit(options),
        "ns a bit",
    )


def cost_per_branch(options: str, baseline: str, bits_per_step: int) -> Measure:
    def picoseconds(link: str) -> float:
        return 1e3 * nanoseconds_per_bit(link) * bits_per_step / program.trellis_branches(link)

    return ratio_of(lambda: picoseconds(options), lambda: picoseconds(baseline), "ps a branch")
