# Shift-And with one word for each number of mismatches. Bit j of matched[d] says that the
# pattern's first j + 1 letters end here in the text, with at most d of them changed.


def search(pattern: str, text: str, k: int) -> list[int]:
    """Every position, from 0, where at most k letters differ."""
    # Bit j of a letter's mask says that the pattern has that letter at place j.
    masks = {
        letter: sum(1 << j for j, wanted in enumerate(pattern) if wanted == letter)
        for letter in set(text)
    }
    whole = 1 << (len(pattern) - 1)
    within = (1 << len(pattern)) - 1  # Python's integers grow, so drop the bits past the pattern.
    positions = []
    matched = [0] * (k + 1)
    for i, letter in enumerate(text):
        grown = [(bits << 1 | 1) & within for bits in matched]
        matched[0] = grown[0] & masks[letter]
        for d in range(1, k + 1):
            # Either this letter is right, or there was a mismatch to spare.
            matched[d] = (grown[d] & masks[letter]) | grown[d - 1]
        if matched[k] & whole:
            positions.append(i - len(pattern) + 1)
    return positions


def main() -> None:
    pattern = input()
    text = input()
    k = int(input())
    print(*search(pattern, text, k))


main()
