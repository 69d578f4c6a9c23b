# KMP: after a mismatch, keep the part of the match that can still grow, and never go back.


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


def count(pattern: str, text: str) -> int:
    border = borders(pattern)
    total = 0
    matched = 0
    for letter in text:
        while matched > 0 and letter != pattern[matched]:
            matched = border[matched - 1]
        if letter == pattern[matched]:
            matched += 1
        if matched == len(pattern):
            total += 1
            matched = border[matched - 1]  # The next match may overlap this one.
    return total


def main() -> None:
    text = input()
    pattern = input()
    print(count(pattern, text))


main()
