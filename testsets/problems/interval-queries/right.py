# Finds the next match from every position once, and then answers each interval at once.
import sys


def main() -> None:
    text, pattern, _, *ends = sys.stdin.read().split()
    following = [len(text) + 1] * (len(text) + 2)  # by position, from 1
    for position in range(len(text), 0, -1):
        matches = text.startswith(pattern, position - 1)
        following[position] = position if matches else following[position + 1]
    for first, last in zip(map(int, ends[::2]), map(int, ends[1::2])):
        start = following[first]
        print(start if start + len(pattern) - 1 <= last else 0)


main()
