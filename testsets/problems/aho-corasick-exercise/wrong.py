# Mistake: matches are printed as they end, and never sorted by where they start.
import sys

text, _, *patterns = sys.stdin.read().split()
for end in range(1, len(text) + 1):
    for number, pattern in enumerate(patterns, 1):
        if text.endswith(pattern, 0, end):
            print(end - len(pattern) + 1, number)
