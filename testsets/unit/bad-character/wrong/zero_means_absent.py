# It takes position 0 for "not found", because 0 is false.
from string import ascii_lowercase

for _ in range(int(input())):
    last = {c: i for i, c in enumerate(input())}
    print(*(last.get(c) or -1 for c in ascii_lowercase))
