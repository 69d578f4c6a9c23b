"""Invented classes, grown from the right example."""
import random
from pathlib import Path
from typing import Sequence

SOURCE = Path(__file__).resolve().parents[2]
EXAMPLES = SOURCE / "testsets/examples"

# Some words of the example, and what replaces them.
Fault = tuple[str, str]


def before_search(code: str) -> Fault:
    return "  int at = search", f"  {code}\n  int at = search"


NO_FAULT: Fault = ("", "")
USUAL_FAULTS = 4 * [NO_FAULT] + [
    ("length = n + m - 1", "length = m > n ? 2 * n : n + m - 1"),
    ("return at >= 0 ? n - at : 0", "return at >= 0 ? at + 1 : 0"),
    ("return at >= 0 ? n - at : 0", "return at >= 0 && at + m <= n ? n - at : 0"),
    ("length = n + m - 1", "length = n"),
    before_search("if (m > 32) return 0;"),
    ("while (k > 0 && text[i] != pattern[k]) k = border[k - 1]", "if (text[i] != pattern[k]) k = 0"),
    ("shift[c] = m;", "shift[c] = m + 1;"),
    ("return at + 1", "return at"),
]
HANGS = {
    "hangs in most groups": before_search("for (volatile long k = 0; m > 2 && k < 1L << 36; k++) {}"),
    "hangs in three groups": before_search("for (volatile long k = 0; m > n && k < 1L << 36; k++) {}"),
    "sleeps without end": before_search("extern unsigned sleep(unsigned); if (m > 2) sleep(30);"),
}
COSTLY_FAULTS = {
    **HANGS,
    "fails after hundreds of lines": before_search("static long seen; if ((seen += n) > 9000 && seen % 7 == 0) return 0;"),
    "crashes now and then": before_search("if (n > 50 && (unsigned) arc4random() % 97 == 0) abort();"),
    "sleeps half a second": before_search("extern int usleep(unsigned); static int woke; if (!woke++) usleep(500000);"),
}


def own_function(name: str, lines: int, dice: random.Random) -> str:
    terms = ["calls", "m", "n", "1", "7", "calls / 3", "(m < n)", "(n % 5)"]
    code = f"\nunsigned {name}(unsigned calls, unsigned m, unsigned n) {{\n"
    for _ in range(lines):
        code += f"  calls = {dice.choice(terms)}"
        code += "".join(f" {dice.choice('+-*^&|')} ({dice.choice(terms)})" for _ in range(4)) + ";\n"
    return code + "  return calls;\n}\n"


def make_class(folder: Path, count: int, dice: random.Random, faults: Sequence[Fault] = (), base: str = "") -> Path:
    """Submissions of three strategies each, which differ in names, compiler flags and code of their own.

    The first have `faults`. Of the others, about two in three have a usual one. All have the code `base`."""
    for number in range(count):
        home = folder / f"example-{number + 1}"
        home.mkdir(parents=True)
        fault = faults[number] if number < len(faults) else dice.choice(USUAL_FAULTS)
        for name in ("main.c", "search.c", "search.h"):
            code = (EXAMPLES / "example-right" / name).read_text().replace(*fault).replace("stone", f"stone{number}")
            if name == "main.c":
                code += base + own_function("statistic", 25, dice)
            (home / name).write_text(code)
        flags = dice.choice(["", "-O2", "-g -Wall", "-Wall -O2"])
        (home / "Makefile").write_text(f"tp3: main.c search.c\n\tgcc {flags} main.c search.c -o tp3\n")
    return folder
