"""Fails on an include that goes the wrong way: includes.py SOURCE_FOLDER"""
import graphlib
import os
import re
import sys
from pathlib import Path

# Each may include only those before it. docs/development.md says what each is for.
FLOORS = ["basics", "task", "program", "grading", "output", "classroom", "stored", "study", "cli", "server"]
MAY_INCLUDE = {"reference": [], "sandbox": [], "testsets": ["reference"], "judge": ["reference", "sandbox", "testsets"]}

# What tells how a case or an answer looks, and the parts of judge/ that may know it.
OF_A_TASK = re.compile(r"reference/(?!encoding\.h)|testsets/|judge/task/matching/")
MAY_KNOW = ("judge/task/", "judge/stored/", "judge/study/")


def includes_in(root: Path) -> list[tuple[str, str]]:
    """Pairs of a file and a file of ours that it includes."""
    pairs = []
    for top in MAY_INCLUDE:
        for path in sorted([*(root / top).rglob("*.h"), *(root / top).rglob("*.cpp")]):
            for name in re.findall(r'^\s*#\s*include\s*["<](.+)[">]', path.read_text(), re.M):
                found = [place / name for place in (path.parent, root) if (place / name).is_file()]
                pairs += [(os.path.relpath(path, root), os.path.relpath(one, root)) for one in found[:1]]
    return pairs


def fault_in(file: str, included: str) -> str:
    (top, floor, *_), (its_top, its_floor, *_) = file.split("/"), included.split("/")
    if top != its_top and its_top not in MAY_INCLUDE[top]:
        return f"{top}/ may not include {its_top}/"
    if top == its_top == "judge":
        if floor not in FLOORS or its_floor not in FLOORS:
            return f"the floors of judge/ are {', '.join(FLOORS)}"
        if FLOORS.index(its_floor) > FLOORS.index(floor):
            return f"{floor} may not include {its_floor}, which comes after it"
    if top == "judge" and OF_A_TASK.match(included) and not file.startswith(MAY_KNOW):
        return "only a task knows its cases; go through judge/task/task.h"
    return ""


def faults_in(root: Path) -> list[str]:
    pairs = includes_in(root)
    faults = [f"{file} includes {included}: {why}" for file, included in pairs if (why := fault_in(file, included))]
    folders: graphlib.TopologicalSorter[str] = graphlib.TopologicalSorter()
    for file, included in pairs:
        folder, its_folder = os.path.dirname(file), os.path.dirname(included)
        # The library's public headers are at its top, and are implemented in the folders below.
        if folder != its_folder and not (its_folder == "reference" and folder.startswith("reference")):
            folders.add(folder, its_folder)
    try:
        folders.prepare()
    except graphlib.CycleError as error:
        faults.append("folders include each other: " + " <- ".join(error.args[1]))
    return faults


if __name__ == "__main__":
    sys.exit("\n".join(faults_in(Path(sys.argv[1]))) or None)
