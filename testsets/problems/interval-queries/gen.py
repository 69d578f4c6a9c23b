# Prints one input: the text, the pattern, the number of intervals, and each one's two ends.
import random
import sys


def main() -> None:
    seed, size, group = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
    dice = random.Random(seed)  # every choice must come from the seed
    scale = size * (500 if group == "large" else 1)  # SIZE is from 1 to 100
    text = "".join(dice.choices("ab", k=dice.randint(scale + 1, 2 * scale + 1)))
    start = dice.randrange(len(text))
    print(text)
    print(text[start : start + dice.randint(1, 2 + size // 10)])
    print(scale)
    for _ in range(scale):
        first = dice.randint(1, len(text))
        reach = dice.choice([12, len(text)])
        print(first, dice.randint(first, min(first + reach, len(text))))


main()
