#!/usr/bin/env python3
"""Solves a folder of problems under tighter and looser rules, and lists where more freedom cost more."""

import argparse
import json
import subprocess
from collections import Counter
from pathlib import Path
from statistics import mean
from typing import Any

from solver import COMMAND, build

MODES = {
    "locked": ["--no-rotation"],
    "2 stages": ["--stages", "2"],
    "3 stages": ["--stages", "3"],
    "unlimited": [],
    "free cuts": ["--cuts", "free"],
}
# Each mode beside one that allows all of its plans.
LOOSER = [
    ("locked", "unlimited"),
    ("2 stages", "3 stages"),
    ("3 stages", "unlimited"),
    ("unlimited", "free cuts"),
    ("one size fewer", "unlimited"),
]


def cost(problem: dict[str, Any], flags: list[str]) -> float | None:
    """The standard plan's cost, if it places every part."""
    command = [str(COMMAND), "solve", "-", "--json", *flags]
    run = subprocess.run(command, input=json.dumps(problem), stdout=subprocess.PIPE, text=True, check=False)
    plan = json.loads(run.stdout)
    return None if plan["unplaced"] else float(plan["cost"])


def costs(problem: dict[str, Any]) -> dict[str, float]:
    found = {mode: cost(problem, flags) for mode, flags in MODES.items()}
    if problem["sheets"][1:]:
        found["one size fewer"] = cost(problem | {"sheets": problem["sheets"][:-1]}, [])
    return {mode: it for mode, it in found.items() if it}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--every", type=int, default=1, help="take every Nth problem")
    arguments = parser.parse_args()
    build()
    changes: dict[tuple[str, str], list[float]] = {}
    for path in sorted(arguments.folder.glob("*.json"))[:: arguments.every]:
        found = costs(json.loads(path.read_text()) | {"cuts": "guillotine", "stages": None})
        for tight, loose in LOOSER:
            if tight in found and loose in found:
                change = found[loose] / found[tight] - 1
                changes.setdefault((tight, loose), []).append(change)
                if change > 0:
                    print(f"{path.stem}: {loose} costs {change:.2%} more than {tight}", flush=True)
    for (tight, loose), each in changes.items():
        signs = Counter((it > 0) - (it < 0) for it in each)
        counts = f"{signs[-1]} cheaper, {signs[0]} the same, {signs[1]} dearer"
        print(f"from {tight} to {loose}: {counts}, {mean(each):+.2%} on average")


if __name__ == "__main__":
    main()
