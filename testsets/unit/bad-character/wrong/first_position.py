# It keeps the first position of each letter in place of the last.
from string import ascii_lowercase

for _ in range(int(input())):
    w = input()
    print(*(w.find(c) for c in ascii_lowercase))
