# Mistake: after a mismatch the search skips all that had matched, so it misses aab in aaab.
import sys
from os.path import commonprefix

words = sys.stdin.read().split()
for needle, haystack in zip(words[1::3], words[2::3]):
    i = 0
    while i < len(haystack):
        if haystack.startswith(needle, i):
            print(i)
            i += 1
        else:
            i += max(1, len(commonprefix([needle, haystack[i : i + len(needle)]])))
