# Mistake: strip() takes off the spaces at the ends of a line along with its line break.
import sys

lines = [line.strip() for line in sys.stdin]
for pattern, text in zip(lines[0::2], lines[1::2]):
    print(*(i for i in range(len(text)) if text.startswith(pattern, i)))
