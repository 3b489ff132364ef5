#!/usr/bin/env python3
"""Solves every problem in a folder with the release build, and reports cost, proof, time and memory.

A cost is a number of sheets where the problem has one sheet size. If the folder has a reference.csv
(a `name` column, and a column of known costs for each source), the costs are compared with it.
Flags that this script does not know, such as `--stages 2`, go to `itadori solve`.
"""

import argparse
import csv
import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

ROOT = Path(__file__).resolve().parents[2]
COMMAND = ROOT / "target/release/itadori"


@dataclass
class Result:
    name: str
    cost: float
    bound: float
    layouts: int
    unplaced: int
    seconds: float
    megabytes: float
    rivals: dict[str, float]


def build() -> None:
    subprocess.run(["cargo", "build", "--quiet", "--release", "-p", "itadori"], cwd=ROOT, check=True)


def solve(path: Path, flags: list[str], peer: list[str]) -> Result:
    sheets = json.loads(path.read_text())["sheets"]
    unit = sheets[0].get("cost", sheets[0]["length"] * sheets[0]["width"]) if len(sheets) == 1 else 1
    started = time.monotonic()
    command = [str(COMMAND), "solve", str(path), "--json", *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        usage = os.wait4(process.pid, 0)[2]
    seconds = time.monotonic() - started
    if not output:
        sys.exit(f"{path}: no plan")
    plan = json.loads(output)
    peer_cost = subprocess.check_output([*peer, str(path)]).strip() if peer else b""
    return Result(
        name=path.stem,
        cost=plan["cost"] / unit,
        bound=plan["lower_bound"] / unit,
        layouts=len(plan["layouts"]),
        unplaced=sum(left["count"] for left in plan["unplaced"]),
        seconds=seconds,
        megabytes=usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
        rivals={"PackingSolver, this run": float(peer_cost) / unit} if peer_cost else {},
    )


def references(folder: Path) -> dict[str, dict[str, float]]:
    path = folder / "reference.csv"
    rows = csv.DictReader(path.read_text().splitlines() if path.exists() else [])
    return {row.pop("name"): {source: float(cost) for source, cost in row.items() if cost} for row in rows}


def compare(rival: str, pairs: list[tuple[float, float]]) -> str:
    ours, theirs = (sum(side) for side in zip(*pairs, strict=True))
    better, worse = sum(a < b for a, b in pairs), sum(a > b for a, b in pairs)
    difference = mean(a / b for a, b in pairs) - 1
    return (
        f"against {rival}: {ours:.0f} to {theirs:.0f} on {len(pairs)} problems, "
        f"{better} better, {worse} worse, {difference:+.2%} on average"
    )


def summarise(results: list[Result]) -> None:
    for rival in sorted({rival for result in results for rival in result.rivals}):
        print(compare(rival, [(it.cost, it.rivals[rival]) for it in results if rival in it.rivals]))
    if best := [(it.cost, min(it.rivals.values())) for it in results if it.rivals]:
        print(compare("the best of these", best))
    print(
        f"{len(results)} problems: cost {sum(it.cost for it in results):.0f}, "
        f"bound {sum(it.bound for it in results):.0f}, {sum(it.cost == it.bound for it in results)} proven, "
        f"{sum(it.unplaced for it in results)} pieces unplaced, {sum(it.seconds for it in results):.1f} s"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", help="time for each problem, instead of the standard work")
    parser.add_argument("--every", type=int, default=1, help="take every Nth problem")
    parser.add_argument("--peer", metavar="PYTHON", help="a Python that has packingsolver, to run it too")
    arguments, flags = parser.parse_known_args()
    if arguments.seconds:
        flags += ["--seconds", arguments.seconds]
    peer_script = str(Path(__file__).with_name("peer.py"))
    peer = [arguments.peer, peer_script, arguments.seconds or "1"] if arguments.peer else []
    paths = sorted(arguments.folder.glob("*.json"))[:: arguments.every]
    if not paths:
        sys.exit(f"{arguments.folder}: no problem files")

    build()
    known, results = references(arguments.folder), []
    print(f"{'problem':<28}{'cost':>12}{'bound':>12}{'best rival':>12}{'layouts':>9}{'s':>7}{'MB':>6}")
    for path in paths:
        it = solve(path, flags, peer)
        it.rivals |= known.get(it.name, {})
        rival = f"{min(it.rivals.values()):.0f}" if it.rivals else "-"
        figures = f"{it.cost:>12.0f}{it.bound:>12.0f}{rival:>12}{it.layouts:>9}"
        print(f"{it.name:<28}{figures}{it.seconds:>7.2f}{it.megabytes:>6.0f}", flush=True)
        results.append(it)
    summarise(results)


if __name__ == "__main__":
    main()
