# Mistake: one scan for all the patterns misses a pattern that lies inside another's match.
import re
import sys

text, _, *patterns = sys.stdin.read().split()
seen = set(re.findall("|".join(sorted(set(patterns), key=len, reverse=True)), text))
print("\n".join("YES" if pattern in seen else "NO" for pattern in patterns))
