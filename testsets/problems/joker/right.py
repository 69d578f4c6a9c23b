# Shift-And: bit j of `matched` says that the pattern's first j + 1 letters end here in the text.


def search(pattern: str, text: str, joker: str) -> list[int]:
    """Every position of the pattern in the text, from 1."""
    # Bit j of a letter's mask says that the letter may stand at place j of the pattern.
    masks = {
        letter: sum(1 << j for j, wanted in enumerate(pattern) if wanted in (letter, joker))
        for letter in set(text)
    }
    whole = 1 << (len(pattern) - 1)
    positions = []
    matched = 0
    for end, letter in enumerate(text, 1):
        matched = (matched << 1 | 1) & masks[letter]
        if matched & whole:
            positions.append(end - len(pattern) + 1)
    return positions


def main() -> None:
    text = input()
    pattern = input()
    joker = input()
    print("".join(f"{position}\n" for position in search(pattern, text, joker)), end="")


main()
