"""Runs commands, and prints what they cost beside one another."""
import os
import random
import resource
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, NamedTuple

Word = str | int | Path

# The peers get the compilers that Pedra's sandbox sees.
ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8", "PATH": "/usr/local/bin:/usr/bin:/bin"}


class Cost(NamedTuple):
    clock: float
    cpu: float


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def best(rounds: int, *contenders: Callable[[], Cost]) -> list[Cost]:
    """They take turns. The least counts, since other work on the machine only ever adds time."""
    costs = [[contender() for contender in contenders] for _ in range(rounds)]
    return [Cost(min(cost.clock for cost in own), min(cost.cpu for cost in own)) for own in zip(*costs)]


@dataclass
class Bench:
    program: Path
    earlier: Path | None
    seed: int
    folder: Path = Path()  # the part's own, where commands run
    output: str = ""  # of the last command
    goals: list[str] = field(default_factory=list)
    dice: random.Random = field(default_factory=random.Random)

    def run(self, *command: Word, status: int = 0) -> Cost:
        clock, cpu = time.monotonic(), cpu_of_children()
        done = subprocess.run(list(map(str, command)), cwd=self.folder, env=ENVIRONMENT, capture_output=True, text=True)
        if done.returncode != status:
            sys.exit(f"{done.args} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
        self.output = done.stdout
        return Cost(time.monotonic() - clock, cpu_of_children() - cpu)

    def pedra(self, *words: Word, status: int = 0) -> Cost:
        return self.run(self.program, *words, "--seed", self.seed, status=status)

    def write(self, name: str, content: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content)
        return path

    def row(self, work: str, cost: Cost, peer: str = "", peers_cost: Cost | None = None) -> Cost:
        """Returns the two ratios."""
        line = f"  {work:48}{cost.clock:8.3f} s{cost.cpu:8.3f} s of CPU"
        ratio = Cost(cost.clock / peers_cost.clock, cost.cpu / peers_cost.cpu) if peers_cost else Cost(1, 1)
        print(f"{line}{ratio.clock:8.2f}x{ratio.cpu:8.2f}x  {peer}" if peers_cost else line, flush=True)
        return ratio

    def growth(self, work: str, sizes: list[int], measure: Callable[[int], Cost]) -> list[Cost]:
        """Sets each size beside the one before it."""
        costs: list[Cost] = []
        for size in sizes:
            cost = measure(size)
            self.row(work.format(size), cost, "the size before", costs[-1] if costs else None)
            costs.append(cost)
        return costs

    def goal(self, what: str, figure: float, most: float) -> None:
        self.goals.append(f"  {what:78}{figure:8.3f}  at most {most:<5g} {'met' if figure <= most else 'MISSED'}")
