# Accepts any match inside each interval.
# The arguments are the input, the solution's answer and a folder for feedback.
# The student's output is on standard input, and may be anything.
# Exit status 42 says right, and 43 says wrong.
import sys
from pathlib import Path


def complaint(given: list[str], answers: list[str], output: list[str]) -> str:
    text, pattern, _, *ends = given
    if len(output) != len(answers):
        return f"there are {len(answers)} intervals, and {len(output)} answers"
    for first, last, answer, word in zip(map(int, ends[::2]), map(int, ends[1::2]), answers, output):
        start = int(word) if word.isascii() and word.isdigit() and len(word) < 10 else 0
        if word != answer and not (first <= start and text.startswith(pattern, start - 1, last)):
            return f"{word} is wrong for the interval from {first} to {last}"
    return ""


def main() -> int:
    given, answers = (Path(name).read_text().split() for name in sys.argv[1:3])
    message = complaint(given, answers, sys.stdin.buffer.read().decode(errors="replace").split())
    Path(sys.argv[3], "teammessage.txt").write_text(message, errors="replace")
    return 43 if message else 42


sys.exit(main())
