#!/usr/bin/env python3
"""Summarises and plots the table that `scripts/compare` prints. Needs matplotlib.

scripts/plot_comparison.py docs/comparison.svg < docs/comparison.tsv
"""

import argparse
import csv
import sys
from statistics import geometric_mean, median
from typing import NamedTuple

from matplotlib import pyplot

COLOURS = {"small": "#009e73", "medium": "#0072b2", "large": "#d55e00"}


class Row(NamedTuple):
    name: str
    tier: str
    ours: float
    direct: float
    # The best peer's seconds, which are the time limit if none answered.
    peer: float
    answered: bool


def read(row: dict[str, str]) -> Row | None:
    cells = [row[peer] for peer in ["codecan", "refinement", "leon"]]
    times = [(float(cell.lstrip(">")), cell[0] != ">") for cell in cells if cell[-1].isdigit()]
    answers = [time for time in times if time[1]]
    if not times:
        return None
    return Row(row["name"], row["tier"], float(row["equicode"]), float(row["direct"]), *min(answers or times))


def summarise(rows: list[Row]) -> None:
    for tier in dict.fromkeys(row.tier for row in rows):
        ours = [row.ours for row in rows if row.tier == tier]
        answered = sum(row.answered for row in rows if row.tier == tier)
        print(f"{tier}: {len(ours)} pairs, median {median(ours)}, most {max(ours)}, peers answer {answered}")
    easy = [row for row in rows if row.tier != "large"]
    speedups = [row.peer / row.ours for row in easy if row.peer > 0.1]
    print(f"peer over 0.1 s: {len(speedups)} pairs, geometric mean speed-up {geometric_mean(speedups):.0f}")
    speedup, name = min((row.peer / row.ours, row.name) for row in easy if row.peer >= 0.01)
    print(f"peer from 10 ms: least speed-up {speedup:.1f}, on {name}")
    print("slower than a peer:", [row.name for row in rows if row.peer < row.ours])
    ratio, name = max((row.ours / row.direct, row.name) for row in rows)
    print(f"reduction over direct: at most {ratio:.2f}, on {name}")


def plot(rows: list[Row], output: str) -> None:
    pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "equicode"})
    figure, axes = pyplot.subplots(figsize=(7, 4.2), layout="constrained")
    for tier, colour in COLOURS.items():
        for answered, marker in [(True, "o"), (False, ">")]:
            points = [(row.peer, row.ours) for row in rows if (row.tier, row.answered) == (tier, answered)]
            if points:
                label = tier if answered else f"{tier}, no peer answered"
                axes.loglog(*zip(*points), marker, color=colour, alpha=0.6, label=label)
    axes.axline((0.01, 0.01), (1, 1), color="grey", label="equal")
    axes.axline((0.1, 0.001), (1, 0.01), color="grey", linestyle=":", label="100 times faster")
    axes.set(xlabel="best peer, seconds", ylabel="equicode, seconds")
    axes.legend(loc="upper left")
    figure.savefig(output, metadata={"Date": None})


def main() -> None:
    parser = argparse.ArgumentParser(description="Summarises and plots the table on standard input.")
    parser.add_argument("output", help="an .svg or .png file")
    output = parser.parse_args().output
    rows = list(filter(None, map(read, csv.DictReader(sys.stdin, delimiter="\t"))))
    summarise(rows)
    plot(rows, output)


if __name__ == "__main__":
    main()
