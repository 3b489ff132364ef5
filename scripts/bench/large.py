#!/usr/bin/env python3
"""Writes large problems into a folder, to show how time and memory grow: large.py FOLDER."""

import json
import random
import sys
from pathlib import Path
from typing import Any

CASE_3 = Path(__file__).resolve().parents[2] / "crates/pack/tests/data/paper/case3_1820x3000.json"
SHEET = {"length": 2440, "width": 1220, "cost": 21300}


def rows(count: int, sides: tuple[int, int], most_copies: int) -> list[dict[str, int]]:
    draw = random.Random(count).randint
    return [
        {"length": draw(*sides), "width": draw(*sides), "count": draw(1, most_copies)} for _ in range(count)
    ]


def problems() -> dict[str, dict[str, Any]]:
    made = {}
    for times in (10, 100):
        made[f"case3_x{times}"] = problem = json.loads(CASE_3.read_text())
        for part in problem["parts"]:
            part["count"] *= times
    for count in (500, 1000, 2000, 5000):
        made[f"different_{count:04}"] = {"kerf": 3, "sheets": [SHEET], "parts": rows(count, (100, 1100), 1)}
    offcuts = [row | {"cost": row["length"] * row["width"] // 280} for row in rows(499, (300, 1200), 1)]
    made["every_limit"] = {"kerf": 3, "sheets": [SHEET, *offcuts], "parts": rows(5000, (50, 900), 38)}
    return made


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for name, problem in problems().items():
        (folder / f"{name}.json").write_text(json.dumps(problem))
