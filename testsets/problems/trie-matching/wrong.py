# Mistake: a position is printed once for each pattern that starts there.
import sys

text, _, *words = sys.stdin.read().split()
patterns = set(words)
print(*(i for i in range(len(text)) for pattern in patterns if text.startswith(pattern, i)))
