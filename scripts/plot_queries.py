#!/usr/bin/env python3
"""Plots the table of the `queries` benchmark. Needs matplotlib.

cargo bench -p equicode-tests --bench queries | scripts/plot_queries.py docs/queries.svg
"""

import argparse
import sys
from collections.abc import Callable, Iterable
from typing import NamedTuple

from matplotlib import pyplot, ticker
from matplotlib.axes import Axes

PAPER, LEAN = "#d55e00", "#0072b2"


class Row(NamedTuple):
    q: float
    n: float
    k: float
    paper_calls: float
    lean_calls: float
    calls_ratio: float
    paper_columns: float
    lean_columns: float
    columns_ratio: float


# Each family of codes, with its line style.
FAMILIES: list[tuple[str, str, Callable[[Row], bool]]] = [
    ("k = 10", "o-", lambda row: row.q == 2 and row.k == 10),
    ("k = n/2", "s--", lambda row: row.q == 2 and row.n == 2 * row.k),
]


def read(lines: Iterable[str]) -> list[Row]:
    cells = (line.strip().strip("|").split("|") for line in lines if line.startswith("|"))
    return sorted(Row(*map(float, row)) for row in cells if row[0].strip().isdigit())


def draw(axes: Axes, rows: list[Row], count: str, title: str) -> None:
    for strategy, colour in [("paper", PAPER), ("lean", LEAN)]:
        for family, style, contains in FAMILIES:
            members = list(filter(contains, rows))
            values = [getattr(row, f"{strategy}_{count}") for row in members]
            label = f"{strategy}, {family}"
            axes.loglog([row.n for row in members], values, style, color=colour, label=label)
    axes.set(title=title, xlabel="length n of a random binary code")
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(ticker.ScalarFormatter())
    axes.grid(alpha=0.3)


def main() -> None:
    parser = argparse.ArgumentParser(description="Plots the benchmark's table, read from stdin.")
    parser.add_argument("output", help="an .svg or .png file")
    output = parser.parse_args().output
    rows = read(sys.stdin)
    if not rows:
        parser.error("no table on standard input")
    # Text stays text and ids stay the same, so the SVG is small and reproducible.
    pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "equicode"})
    figure, (left, right) = pyplot.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
    draw(left, rows, "calls", "Oracle calls")
    draw(right, rows, "columns", "Columns sent in all")
    right.legend()
    figure.savefig(output, metadata={"Date": None})


if __name__ == "__main__":
    main()
