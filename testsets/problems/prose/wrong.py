# Mistake: the patterns are read as words, so one that holds a space is cut in pieces.
import sys

text = open(sys.argv[1]).read()
for pattern in open(sys.argv[2]).read().split():
    print(pattern, *(i + 1 for i in range(len(text)) if text.startswith(pattern, i)))
