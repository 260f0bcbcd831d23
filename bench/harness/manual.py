"""Writes figures into the manual and the README. Targets and their verdicts stay in bench/."""

import csv
import datetime
import math
import re
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path

from harness import peers, program
from harness.checks import Finding, Race, number, table_row
from harness.process import ROOT, MeasurementError, execute

README = ROOT / "README.md"
PERFORMANCE = ROOT / "docs" / "performance.md"
CLAIMS = ROOT / "docs" / "claims.md"
CHART = ROOT / "docs" / "images" / "speed.svg"
CHART_SCRIPT = """
set terminal svg size 720,{height} font "Sans,13" background "white"
set logscale x
set xrange [{least}:{most}]
set yrange [{count}-0.4:-0.6]
set xlabel "fadesim's speed over the peer's, per CPU-second"
set grid xtics
set ytics scale 0
unset key
plot $ratios using 2:0:(1):2:($0-0.35):($0+0.35):ytic(1) with boxxyerror fs solid lc "#0072B2", \\
     $ratios using 2:0:3 with labels left offset 0.6,0
"""
HEADLINES = {
    "alamouti": "Alamouti 2x2, QPSK",
    "stbc-delay": "The four-antenna delay code, with Viterbi search",
    "conv-k7": "Convolutional code, constraint length 7",
    "turbo": "Turbo code, 6 iterations",
}


@cache
def provenance() -> str:
    row = program.rows("bench alamouti --frames 64 --repeats 1")[0]
    today = datetime.datetime.now(datetime.UTC).date()
    return f"fadesim {row['release']} on `{row['device']}`, {row['driver']}, {today}."


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [table_row(*heading), "|---" * len(heading) + "|", *(table_row(*row) for row in rows)]
    return "\n".join(lines)


def fill_in(page: Path, marker: str, *tables: str) -> None:
    """Replaces what stands between the marker and the next end marker."""
    content = "\n\n".join([*tables, provenance()])
    text, count = re.subn(
        rf"(<!-- {marker} -->\n).*?(<!-- end -->)",
        lambda found: f"{found[1]}{content}\n{found[2]}",
        page.read_text(encoding="utf-8"),
        flags=re.DOTALL,
    )
    if count != 1:
        raise MeasurementError(f"{page.name} has no place for '{marker}'")
    page.write_text(text, encoding="utf-8")


def rounded(value: float) -> str:
    """Two digits are all that a shared machine repeats."""
    return f"{float(f'{value:.2g}'):g}"


def library(race: Race) -> str:
    return race.peer.removesuffix("'s receivers")


def lead(race: Race) -> tuple[str, float]:
    """The fastest peer known, and fadesim's speed over its."""
    if faster := peers.FASTER_ELSEWHERE.get((race.workload, race.peer)):
        name, factor = faster
        return f"{name} (estimated)", race.ratio / factor
    return library(race), race.ratio


def against_fastest(race: Race) -> str:
    name, ratio = lead(race)
    return f"{rounded(ratio)} times {name}"


def race_row(race: Race) -> list[str]:
    return [
        f"`{race.workload}`",
        rounded(race.ours.mbit_per_cpu_s),
        f"{rounded(race.theirs.mbit_per_cpu_s)}, {library(race)}",
        against_fastest(race),
        f"{race.ours.ber:.1e}, {race.theirs.ber:.1e}",
    ]


def write_chart(races: Sequence[Race]) -> None:
    bars, ratios = [], []
    for race in races:
        name, ratio = lead(race)
        bars.append(f'"{race.workload}: {name}" {ratio} "{rounded(ratio)}"')
        ratios.append(ratio)
    ends = {"least": min(1, *ratios), "most": 3 * max(1, *ratios)}
    with tempfile.NamedTemporaryFile("w", suffix=".gp") as script:
        script.write("\n".join(["$ratios << END", *bars, "END"]))
        script.write(CHART_SCRIPT.format(height=80 + 26 * len(bars), count=len(bars), **ends))
        script.flush()
        CHART.write_text(execute(["gnuplot", "-d", script.name]).stdout, encoding="utf-8")


def figures_in(unit: str, findings: Sequence[Finding]) -> list[tuple[str, str]]:
    """A name's ending, such as ': memory', says no more than the table's heading."""
    return [
        (re.sub(r": (time|memory)$", "", finding.check.name), rounded(finding.figure.value))
        for finding in findings
        if finding.figure and finding.figure.unit == unit
    ]


def write_speeds(findings: Sequence[Finding]) -> None:
    """A measurement that failed, or whose peer is missing, has no row."""
    races = [found.figure.race for found in findings if found.figure and found.figure.race]
    if not races:
        raise MeasurementError("no peer ran, so the manual is left as it was")
    heading = ("Workload", "Mbit/s", "The peer's", "Against the fastest known", "BER: ours, theirs")
    tables = [table(heading, map(race_row, races))]
    if alone := figures_in("Mbit/CPU-s", findings):
        tables.append(table(("Workload alone", "Mbit/s"), alone))
    fill_in(PERFORMANCE, "peers", *tables)
    write_chart(races)
    headlines = (
        (HEADLINES[race.workload], rounded(race.ours.mbit_per_cpu_s), against_fastest(race))
        for race in races
        if race.workload in HEADLINES
    )
    fill_in(README, "speed", table(("Link", "Mbit/s", "Against the fastest known"), headlines))


def write_footprint(findings: Sequence[Finding]) -> None:
    fill_in(
        PERFORMANCE,
        "footprint",
        table(("Run", "Seconds"), figures_in("s", findings)),
        table(("Run", "Peak memory, MB"), figures_in("MB", findings)),
    )


def span(low: float, high: float) -> str:
    if low == high:
        return number(low)
    if math.isinf(high):
        return "any value" if math.isinf(low) else f"at least {number(low)}"
    return f"at most {number(high)}" if math.isinf(low) else f"{number(low)} to {number(high)}"


def claim_row(row: Mapping[str, str]) -> list[str]:
    value, low, high, least, most = (
        float(row[column] or "nan")
        for column in ("measured", "measured_lo", "measured_hi", "accept_lo", "accept_hi")
    )
    unit = row["unit"]
    measured = f"order {number(value)}" if unit == "order" else f"{number(value)} {unit}"
    if math.isnan(value):
        measured = "not reached"
    elif low != high:
        measured += f" ({span(low, high)})"
    verdict = row["verdict"] if row["verdict"] == "holds" else f"**{row['verdict']}**"
    return [row["claim"], row["published"], span(least, most), measured, verdict]


def write_claims(study: str, printed: str) -> None:
    """`printed` is the CSV of `fadesim reproduce`."""
    heading = ("Claim", "Published", "Accepted", "Measured", "Verdict")
    fill_in(CLAIMS, study, table(heading, map(claim_row, csv.DictReader(printed.splitlines()))))
