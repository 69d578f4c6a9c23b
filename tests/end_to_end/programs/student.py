"""A right solution."""
import sys


def find(pattern: str, text: str) -> int:
    laps = len(pattern) // len(text) + 2
    at = (text * laps).find(pattern)
    if at >= 0:
        return at + 1
    at = (text[::-1] * laps).find(pattern)
    return len(text) - at if at >= 0 else 0


with open(sys.argv[1]) as source, open("entrada.out", "w") as answers:
    for line in source.readlines()[1:]:
        position = find(*line.split())
        print(f"S {position}" if position else "N", file=answers)
