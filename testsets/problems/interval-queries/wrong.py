# Mistake: a match that starts inside the interval may end outside it.
import sys

text, pattern, _, *ends = sys.stdin.read().split()
for first, last in zip(map(int, ends[::2]), map(int, ends[1::2])):
    start = text.find(pattern, first - 1) + 1
    print(start if start <= last else 0)
