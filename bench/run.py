#!/usr/bin/python3
"""Measures fadesim against its targets for speed and memory, and prints Markdown tables.

    bench/run.py                   everything but the studies, in about eight minutes
    bench/run.py peers studies     the sections named
    bench/run.py --only turbo      the rows whose names contain a text
    bench/run.py --write-docs      also renews the manual from peers, footprint and studies

Builds fadesim and the peers that it can. Exits 1 if a target is missed or a measurement
fails. Use Debian's python3 and a quiet machine with PoCL. The peers need the Debian
packages g++ make libitpp-dev libfec-dev libvolk2-dev python3-numpy python3-scipy.
For Sionna, set SIONNA_PYTHON to a Python that has sionna-no-rt from PyPI.
"""

import argparse
import sys

from harness import manual, peers, program
from harness.checks import Check, judge_section
from harness.footprint import (
    checkpoint_cost,
    cold_memory,
    cold_time,
    memory_growth,
    new_link_time,
    run_cold,
    time_to_precision,
    warm_time,
)
from harness.process import MeasurementError
from harness.speed import (
    against_peer,
    against_plain_build,
    against_workload,
    alone,
    cost_of_sweep,
    cost_per_bit,
    cost_per_branch,
    time_of_a_round,
    two_ranks,
    two_threads,
)

ALAMOUTI = "--scheme alamouti --snr 10"
DELAY_CODE = "--scheme stbc-delay --mod qpsk --snr 10"
TRELLISES = {
    64: "--branch-delay 3",
    256: "--tx 6",
    1024: "--branch-delay 5",
    4096: "--tx 8",
}
ALONE = ("ldpc", "polar", "nr", "hsdpa", "doppler")  # without a fast peer
LONGEST_CODEWORD = "--fec conv-k9-r3 --info-bits 16384"
WIDEST_SLOT = "bench/widest-slot.yaml"
LARGEST_SLOT = (
    "run --link nr --prbs 275 --scheme codebook --tx 4 --rx 4 --layers 4 --mcs-table 2 --mcs 27 "
    "--transmissions 4 --harq-slots 4 --snr 40 --frames 16"
)
STUDY_SECONDS = {
    "alamouti-1998": 180,
    "kuchi-2003": 180,
    "wornell-1997": 300,
    "wu-2006": 900,
    "nr-receivers": 600,
    "nr-schemes": 300,
}
FIVE_CURVES = "data/scenarios/alamouti-1998.yaml"
FIRST_PLOT = f"run {FIVE_CURVES} --out {{out}}/ber.png"
RAREST = "--scheme h3 --mod 64qam --channel nakagami --nakagami-m 2 --snr 44"  # BER 1e-14
LARGEST_5G_CODES = (
    "--fec ldpc --info-bits 8448 --code-rate 1/50",
    "--fec polar --info-bits 359 --code-rate 359/8192 --list-size 32",
)
RARE_ERRORS = (
    "--mod bpsk --channel awgn --ebn0 14.5",
    "--rx 4 --mod bpsk --snr 25",
    "--scheme alamouti --rx 2 --mod 16qam --snr 38",
    "--scheme alamouti --rx 2 --mod 8psk --channel rice --rice-k 4 --snr 26",
    "--scheme r34 --rx 2 --tx-corr 0.7 --rx-corr 0.5 --snr 23",
    "--scheme stbc-delay --tx 3 --mod bpsk --snr 30",
    "--scheme stbc-delay --tx 4 --snr 32",
)


def workload(name: str) -> str:
    return f"data/workloads/{name}.yaml"


def briefly(options: str) -> str:
    return f"run {options} --frames 1e12 --max-time 1"


def study(name: str) -> str:
    return f"reproduce {name} --dir {{out}} --format csv"


def versus(name: str, peer: str, at_least: float = float("-inf")) -> Check:
    return Check(f"{name} against {peer}", against_peer(name, peer), at_least=at_least)


# Every measurement and its target. A row without a target is only reported.
SECTIONS: dict[str, tuple[str, list[Check]]] = {
    "peers": (
        "Speed against the fastest peers, per CPU-second on one thread",
        [
            versus("alamouti", "plain C", at_least=3.5),
            versus("stbc-delay", "plain C", at_least=4.5),
            versus("lptv", "NumPy", at_least=10),
            versus("lti", "NumPy", at_least=10),
            versus("conv-k7", "VOLK", at_least=4.5),
            versus("conv-k9-r3", "libfec", at_least=48),
            versus("turbo", "IT++", at_least=140),
            versus("soft-mlse", "IT++'s receivers", at_least=60),
            versus("sphere", "IT++'s receivers", at_least=15),
            versus("soft-vblast", "IT++'s receivers", at_least=200),
            *(Check(f"`{name}`", alone(name)) for name in ALONE),
            Check("`doppler` with `--gemm clblast`", alone("doppler", "--gemm clblast")),
        ],
    ),
    "rivals": (
        "Speed against the other peers",
        [
            versus("alamouti", "NumPy"),
            versus("alamouti", "IT++"),
            versus("stbc-delay", "IT++"),
            versus("conv-k7", "VOLK's decoder alone"),
            versus("conv-k7", "libfec"),
            versus("conv-k7", "IT++"),
            versus("conv-k9-r3", "IT++"),
            versus("ldpc", "Sionna", at_least=100),
            versus("polar", "Sionna", at_least=100),
        ],
    ),
    "scaling": (
        "Ratios within fadesim",
        [
            *(
                Check(f"{name}: two threads against one", two_threads(workload(name)), at_least=1.8)
                for name in ("alamouti", "stbc-delay")
            ),
            Check("alamouti: two ranks against one", two_ranks(workload("alamouti")), at_least=1.8),
            Check("a round of two ranks", time_of_a_round(ALAMOUTI)),
            Check(
                "a round of two ranks, with importance sampling",
                time_of_a_round(f"{ALAMOUTI} --sampling importance"),
            ),
            Check(
                "custom Alamouti matrix: cost against the built-in",
                cost_per_bit("--scheme custom --matrix alamouti --snr 10", ALAMOUTI),
                at_most=1.1,
            ),
            Check(
                "alamouti: cost of 11 points against one",
                cost_of_sweep(workload("alamouti"), "0:2:20", points=11),
                at_most=2,
            ),
            *(
                Check(
                    f"{name}: cost per symbol of frames ten times longer",
                    cost_per_bit(f"{workload(name)} --frame-symbols 1280", workload(name)),
                    at_most=1.3,
                )
                for name in ("lti", "lptv")
            ),
            *(
                Check(
                    f"stbc-delay: cost per branch at {states} states against 16",
                    cost_per_branch(f"{DELAY_CODE} {options}", DELAY_CODE, bits_per_step=4),
                    at_most=2,
                )
                for states, options in TRELLISES.items()
            ),
            *(
                Check(
                    f"{scheme} on 4 antennas: cost against alamouti",
                    cost_per_bit(f"--scheme {scheme} --tx 4 --snr 10", ALAMOUTI),
                    at_most=1.5,
                )
                for scheme in ("subgroup", "txaa", "mrt", "antenna-selection")
            ),
            Check(
                "stbc-delay: cost of 20 points against one",
                cost_of_sweep(workload("stbc-delay"), "0:1:19", points=20),
                at_most=9,
            ),
            *(
                Check(f"{name}: quick build against plain", against_plain_build(name), at_least=0.9)
                for name in ("alamouti", "stbc-delay", "conv-k7", "doppler")
            ),
            Check("hsdpa: rate against turbo", against_workload("hsdpa", "turbo"), at_least=0.5),
            Check("ldpc: rate against turbo", against_workload("ldpc", "turbo"), at_least=0.4),
            Check("polar: rate against turbo", against_workload("polar", "turbo"), at_least=0.05),
            Check("nr: rate against turbo", against_workload("nr", "turbo"), at_least=0.25),
            Check("nr: cost at 275 PRBs over 24", against_workload("nr", WIDEST_SLOT), at_most=1.5),
        ],
    ),
    "footprint": (
        "Wall time and peak memory, from a cold kernel cache",
        [
            Check("the first plot: time", cold_time(FIRST_PLOT), at_most=30),
            Check("its builds alone", cold_time(f"run {FIVE_CURVES} --frames 1"), at_most=3),
            Check(
                "a new orthogonal code, once another has run",
                new_link_time(f"run {ALAMOUTI}", "run --scheme g4 --mod 16qam --rx 3 --snr 5"),
                at_most=0.3,
            ),
            Check("one small point, warm cache", warm_time(f"run {ALAMOUTI}"), at_most=0.3),
            Check("a BER of 1e-14, to within 3%", time_to_precision(RAREST), at_most=10),
            Check(
                "first plot: checkpoints, warm cache",
                checkpoint_cost(f"{FIVE_CURVES} --frames 20000"),
                at_most=1,
            ),
            Check("the first plot: memory", cold_memory(FIRST_PLOT), at_most=500),
            Check(
                "alamouti: memory for 100 times the frames (warm cache)",
                memory_growth(ALAMOUTI, 50_000, 5_000_000),
                at_most=1.05,
            ),
            Check(
                "stbc-delay at 4096 states: memory",
                cold_memory(briefly(f"{DELAY_CODE} {TRELLISES[4096]}")),
                at_most=500,
            ),
            Check(
                "soft output at 4096 states and 16384 bits: memory",
                cold_memory(briefly(f"{DELAY_CODE} {TRELLISES[4096]} {LONGEST_CODEWORD}")),
                at_most=1000,
            ),
            *(
                Check(f"{name}: memory", cold_memory(briefly(workload(name))), at_most=500)
                for name in ("conv-k7", "conv-k9-r3", "turbo")
            ),
            *(
                Check(
                    f"{name} at 128 antennas and 1024 symbols: memory",
                    cold_memory(briefly(f"{workload(name)} --tx 128 --frame-symbols 1024")),
                    at_most=1000,
                )
                for name in ("lti", "lptv")
            ),
            Check("hsdpa: memory", cold_memory(briefly(workload("hsdpa"))), at_most=1000),
            *(
                Check(f"`{link}`: memory", cold_memory(briefly(f"{link} --snr 0")), at_most=1000)
                for link in LARGEST_5G_CODES
            ),
        ],
    ),
    "rare": (
        "Importance sampling to 3%, from a cold kernel cache",
        [Check(f"`{link}`", time_to_precision(link), at_most=10) for link in RARE_ERRORS],
    ),
    "studies": (
        "The studies, from a cold kernel cache",
        [
            *(
                Check(f"{name}: time", cold_time(study(name)), at_most=seconds)
                for name, seconds in STUDY_SECONDS.items()
            ),
            Check("wu-2006: memory", cold_memory(study("wu-2006")), at_most=1000),
            Check("nr-diversity: time", cold_time("solve nr-diversity --fer 0.1"), at_most=90),
            Check("nr, the largest slot: memory", cold_memory(LARGEST_SLOT), at_most=2000),
        ],
    ),
}
DEFAULT_SECTIONS = ["peers", "rivals", "scaling", "footprint", "rare"]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    names = ", ".join([*SECTIONS, "all"])
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=names)
    parser.add_argument("--only", default="", metavar="TEXT", help="rows whose names contain TEXT")
    parser.add_argument("--rounds", type=int, default=3, help="rounds behind each median (3)")
    parser.add_argument("--try-peers", action="store_true", help="just see that the peers run")
    parser.add_argument("--write-docs", action="store_true", help="update the manual")
    arguments = parser.parse_args()
    if arguments.write_docs and arguments.only:
        parser.error("--write-docs needs whole sections, so leave out --only")
    for name in arguments.sections:
        if name not in (*SECTIONS, "all"):
            parser.error(f"no section '{name}'; choose from {names}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")

    chosen = SECTIONS if "all" in arguments.sections else arguments.sections or DEFAULT_SECTIONS
    arguments.checks = {
        name: checks
        for name in chosen
        if (checks := [check for check in SECTIONS[name][1] if arguments.only in check.name])
    }
    if not arguments.checks:
        parser.error(f"no row of {', '.join(chosen)} has '{arguments.only}' in its name")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    if arguments.try_peers:
        peers.try_all()
        return 0

    program.build()
    unmet = []
    for name, checks in arguments.checks.items():
        findings = judge_section(SECTIONS[name][0], checks, arguments.rounds)
        unmet += [finding.check.name for finding in findings if not finding.passed]
        if arguments.write_docs and name == "peers":
            manual.write_speeds(findings)
        if arguments.write_docs and name == "footprint":
            manual.write_footprint(findings)
        if arguments.write_docs and name == "studies":
            for title in STUDY_SECONDS:
                manual.write_claims(title, run_cold(study(title)).stdout)
    print(f"Missed or failed: {'; '.join(unmet)}." if unmet else "Every target is met.")
    return 1 if unmet else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except MeasurementError as error:
        sys.exit(f"bench/run.py: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
