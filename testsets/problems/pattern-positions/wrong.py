# Mistake: gives a pattern's last position instead of its first.
import sys

text, _, *patterns = sys.stdin.read().split()
for pattern in patterns:
    position = text.rfind(pattern)
    print(position + 1 if position >= 0 else -1)
