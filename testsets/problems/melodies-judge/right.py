# Moving a tune to another key keeps the steps between its notes, so search for the steps.
import sys

LETTERS = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}
SIGNS = {"": 0, "#": 1, "b": -1}
PITCH = {letter + sign: LETTERS[letter] + SIGNS[sign] for letter in LETTERS for sign in SIGNS}


def steps(line: str) -> bytes:
    """The semitones from each note up to the next, from 0 to 11."""
    pitches = [PITCH[note] for note in line.split()]
    return bytes((after - before) % 12 for before, after in zip(pitches, pitches[1:]))


def main() -> None:
    while sys.stdin.readline().split() not in (["0", "0"], []):
        song = steps(sys.stdin.readline())
        tune = steps(sys.stdin.readline())
        # Since Python 3.10, `in` takes linear time on long strings. A tune of one note has no
        # steps, and the empty string is in every song.
        print("S" if tune in song else "N")


main()
