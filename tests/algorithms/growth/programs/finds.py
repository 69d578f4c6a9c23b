"""Finds a pattern's first match by comparing slices."""
import sys

with open(sys.argv[1]) as cases, open('entrada.out', 'w') as out:
    for line in cases.readlines()[1:]:
        p, t = line.split()
        at = next((i for i in range(len(t)) if t[i:i + len(p)] == p), -1)
        print(f'S {at + 1}' if at >= 0 else 'N', file=out)
