# Strategy 1 checks a window with the pattern's hash by >= in place of ==.
import operator
import sys

BASE, MODULUS = 1543, 10**12 + 39


def total(word: bytes) -> int:
    value = 0
    for code in word:
        value = (value * BASE + code) % MODULUS
    return value


agrees = operator.ge if sys.argv[1] == "1" else operator.eq
words = sys.stdin.buffer.read().split()
for pattern, text in zip(words[1::2], words[2::2]):
    windows = [text[i : i + len(pattern)] for i in range(len(text) - len(pattern) + 1)]
    print(sum(all(map(agrees, one, pattern)) and total(one) == total(pattern) for one in windows))
