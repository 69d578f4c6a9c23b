# rstrip removes every copy of the final letter at the end, and not just one.
from string import ascii_lowercase

for _ in range(int(input())):
    w = input()
    n = len(w)
    head = w.rstrip(w[-1])
    print(*(n - 1 - head.rfind(c) for c in ascii_lowercase))
