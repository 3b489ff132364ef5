"""Prints what PackingSolver pays for a guillotine problem, or nothing if it has no whole plan in time.

Usage: peer.py SECONDS PROBLEM, in Python 3.12 or newer after `pip install packingsolver`.
Its three-stage and its unlimited mode each win on some problems, so each gets the full time.
"""

import json
import sys
from pathlib import Path
from typing import Any

from packingsolver import rectangleguillotine as packingsolver


def instance(problem: dict[str, Any], three_stages: bool) -> Any:
    builder = packingsolver.InstanceBuilder()
    goals = packingsolver.Objective
    builder.set_objective(goals.VariableSizedBinPacking if problem["sheets"][1:] else goals.BinPacking)
    kerf, trim = problem.get("kerf", 0), problem.get("trim", 0)

    # It takes whole numbers, and is given the kerf as part of every size.
    def sides(row: dict[str, Any], growth: float) -> list[int]:
        return [round(row[side] + growth) for side in ("length", "width")]

    for sheet in problem["sheets"]:
        cost = sheet.get("cost", sheet["length"] * sheet["width"])
        builder.add_bin_type(*sides(sheet, kerf - 2 * trim), cost=cost, copies=sheet.get("count") or -1)
    for part in problem["parts"]:
        builder.add_item_type(*sides(part, kerf), copies=part["count"], oriented=not part.get("rotate", True))
    if three_stages:
        builder.set_predefined("3NHR")
    else:
        builder.set_number_of_stages_unlimited()
    return builder.build()


def main(seconds: str, path: str) -> None:
    problem, costs = json.loads(Path(path).read_text()), []
    for three_stages in (True, False):
        parameters = packingsolver.OptimizeParameters()
        parameters.verbosity_level = 0
        parameters.time_limit = float(seconds)
        solution = packingsolver.optimize(instance(problem, three_stages), parameters).solution
        if solution.full():
            costs.append(solution.cost())
    print(min(costs, default=""))


if __name__ == "__main__":
    main(*sys.argv[1:])
