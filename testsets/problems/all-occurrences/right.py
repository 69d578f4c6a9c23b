# KMP: after a mismatch, keep the part of the match that can still grow, and never go back.
import sys


def borders(pattern: str) -> list[int]:
    """For each prefix, the length of the longest shorter prefix that is also its suffix."""
    border = [0] * len(pattern)
    matched = 0
    for i in range(1, len(pattern)):
        while matched > 0 and pattern[i] != pattern[matched]:
            matched = border[matched - 1]
        if pattern[i] == pattern[matched]:
            matched += 1
        border[i] = matched
    return border


def search(pattern: str, text: str) -> list[int]:
    """Every position of the pattern in the text, from 0."""
    border = borders(pattern)
    positions = []
    matched = 0
    for i, letter in enumerate(text):
        while matched > 0 and letter != pattern[matched]:
            matched = border[matched - 1]
        if letter == pattern[matched]:
            matched += 1
        if matched == len(pattern):
            positions.append(i - matched + 1)
            matched = border[matched - 1]  # The next match may overlap this one.
    return positions


def main() -> None:
    # Only the line breaks are taken off: a space at either end is a letter like any other.
    lines = sys.stdin.read().splitlines()
    for pattern, text in zip(lines[0::2], lines[1::2]):
        print(" ".join(map(str, search(pattern, text))))


main()
