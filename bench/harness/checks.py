"""Judges figures against their targets, and prints them as Markdown."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from harness.process import MeasurementError, NotInstalledError
from harness.program import Speed


@dataclass(frozen=True)
class Race:
    """A workload in fadesim and in a peer: the medians of the rounds."""

    workload: str
    peer: str
    ours: Speed
    theirs: Speed
    ratio: float


@dataclass(frozen=True)
class Figure:
    value: float
    unit: str
    detail: str = ""
    race: Race | None = None


Measure = Callable[[int], Figure]  # takes the number of rounds


@dataclass(frozen=True)
class Check:
    name: str
    measure: Measure
    at_least: float = -math.inf
    at_most: float = math.inf

    def target(self) -> str:
        bounds = (("at least", self.at_least), ("at most", self.at_most))
        return ", ".join(f"{word} {bound:g}" for word, bound in bounds if math.isfinite(bound))


def number(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.3g}"


def table_row(*cells: str) -> str:
    one_line_cells = (" ".join(cell.split()).replace("|", r"\|") for cell in cells)
    return f"| {' | '.join(one_line_cells)} |"


HEADING = table_row("what", "measured", "target", "verdict", "detail") + "\n" + "|---" * 5 + "|"


@dataclass(frozen=True)
class Finding:
    check: Check
    figure: Figure | None
    passed: bool
    row: str


def judge(check: Check, rounds: int) -> Finding:
    """A command that fails spoils only its own row, and a missing peer fails nothing."""
    try:
        figure = check.measure(rounds)
    except MeasurementError as error:
        absent = isinstance(error, NotInstalledError)
        verdict = "not installed" if absent else "**failed**"
        row = table_row(check.name, "", check.target(), verdict, str(error))
        return Finding(check, None, absent, row)
    met = check.at_least <= figure.value <= check.at_most
    verdict = ("met" if met else "**missed**") if check.target() else ""
    measured = f"{number(figure.value)} {figure.unit}"
    row = table_row(check.name, measured, check.target(), verdict, figure.detail)
    return Finding(check, figure, met, row)


def judge_section(title: str, checks: Sequence[Check], rounds: int) -> list[Finding]:
    """Prints the table as it goes."""
    print(f"## {title}\n\n{HEADING}", flush=True)
    findings = []
    for check in checks:
        findings.append(judge(check, rounds))
        print(findings[-1].row, flush=True)
    print()
    return findings
