# The text is short and the patterns are few, so str.find is enough.
import sys


def read_lines(name: str) -> list[str]:
    """Only the line breaks are taken off: a space at either end is a letter like any other."""
    with open(name) as file:
        return file.read().splitlines()


def search(pattern: str, text: str) -> list[int]:
    """Every position of the pattern in the text, from 1."""
    positions = []
    start = text.find(pattern)
    while start >= 0:
        positions.append(start + 1)
        start = text.find(pattern, start + 1)  # The next match may overlap this one.
    return positions


def main() -> None:
    text = read_lines(sys.argv[1])[0]
    for pattern in read_lines(sys.argv[2]):
        print(" ".join([pattern, *map(str, search(pattern, text))]))


main()
