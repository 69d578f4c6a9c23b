# Mistake: the answers are kept by pattern, so a pattern that is asked twice is answered once.
import re
import sys

text, _, *patterns = sys.stdin.read().split()
counts = {pattern: len(re.findall(f"(?={pattern})", text)) for pattern in patterns}
print(*counts.values(), sep="\n")
