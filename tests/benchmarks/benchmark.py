"""Times every command of Pedra, the library and the server's API, and says which goals are met.

Each row has the time by the clock and in CPU, and then the ratio of each to a peer's in the same run.
`./run build` makes the programs that it needs."""
import argparse
import functools
import itertools
import os
import re
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Callable

from classes import COSTLY_FAULTS, EXAMPLES, HANGS, NO_FAULT, SOURCE, make_class, own_function
from measuring import Bench, Cost, Word, best

HERE = Path(__file__).resolve().parent
PROGRAMS = HERE / "judge/programs"
STUDENTS = SOURCE / "tests/end_to_end/programs"
PROBLEMS = SOURCE / "testsets/problems"

# A right program for the stones, and the commands that build and run it.
LANGUAGES = {
    "C": (STUDENTS / "student.c", "cc -O2 student.c -o tp3", "./tp3"),
    "C++": (PROGRAMS / "contest.cpp", "c++ -O2 -std=gnu++20 contest.cpp -o tp3", "./tp3"),
    "Java": (STUDENTS / "Main.java", "javac Main.java", "java Main"),
    "Rust": (STUDENTS / "student.rs", "rustc -O student.rs -o tp3", "./tp3"),
    "Go": (STUDENTS / "student.go", "go build -o tp3 student.go", "./tp3"),
    "Python": (STUDENTS / "student.py", "true", "python3 student.py"),
    "JavaScript": (STUDENTS / "student.js", "true", "node student.js"),
}
TEXT_SIZES = [1_000, 10_000, 100_000]


def with_texts_of(bench: Bench, letters: int, builtin: str = "stones") -> list[Word]:
    return ["--assignment", bench.write("a.yaml", f"extends: {builtin}\nmatching: {{max_text: {letters}}}\n")]


def edited(bench: Bench, source: Path) -> Path:
    """A student never checks the same bytes twice, so no cache may count on that."""
    comment = "#" if source.suffix == ".py" else "//"
    return bench.write(f"{source.suffix[1:]}/{source.name}", f"{source.read_text()}{comment} {bench.dice.random()}\n")


def one_by_one(bench: Bench, folder: Path, build: str, launch: str) -> Cost:
    """What an instructor's own script does, with the tests of `pedra gen`."""
    shutil.rmtree(bench.folder / "box", ignore_errors=True)
    shutil.copytree(folder, bench.folder / "box")
    script = f"""cd box; {build}
        for strategy in 1 2 3; do for test in ../tests/*/*/; do
          cp "$test/entrada.txt" .; {launch} entrada.txt $strategy; cmp -s entrada.out "$test/expected.out" || true
        done; done"""
    return bench.run("bash", "-ec", script)


def solve(bench: Bench) -> None:
    """The command and the library, beside a plain C program."""
    bench.run(bench.program.with_name("solve_benchmark"), bench.program, bench.seed)
    print(bench.output, end="")
    rows = [[float(word) for word in line.split()[-6:]] for line in bench.output.splitlines()[1:]]
    for letters, texts in ((8000, 10_000), (60, 400_000)):
        worst = max(row[4] for row in rows if row[:2] == [letters, texts])
        bench.goal(f"solve, {texts:,} texts of {letters:,} letters / a plain C program, at worst", worst, 0.5)
    growth = max(large[5] / usual[5] for usual, large in zip(rows[1::3], rows[2::3]))
    bench.goal("solve, memory for ten times the file, at worst", growth, 1.1)


def inexact(bench: Bench) -> None:
    """The library, beside Hyperscan and edlib."""
    program = bench.program.with_name("inexact_benchmark")
    if not program.exists():
        return print("  left out: it needs libhyperscan-dev and libedlib-dev")
    bench.run(program)
    print(bench.output, end="")
    for work, peer, most in (("10 patterns", "Hyperscan", 1), ("edits", "edlib", 0.5)):
        speeds = re.findall(rf" {work} \|.* ([\d.]+) \|$", bench.output, re.MULTILINE)
        bench.goal(f"{work} / {peer}, at worst", 1 / min(map(float, speeds)), most)


def gen(bench: Bench) -> None:
    bench.growth("texts of {:,} letters", TEXT_SIZES, lambda n: bench.pedra("gen", "-o", n, *with_texts_of(bench, n)))


def check(bench: Bench) -> None:
    bench.growth("find-all, texts of {:,} letters", TEXT_SIZES,
                 lambda n: bench.pedra("check", PROGRAMS / "long.c", *with_texts_of(bench, n, "find-all")))
    right, wrong, crash = best(
        3,
        lambda: bench.pedra("check", EXAMPLES / "example-right"),
        lambda: bench.pedra("check", EXAMPLES / "example-wrong", status=1),
        lambda: bench.pedra("check", EXAMPLES / "example-crash", status=1),
    )
    bench.row("a right program", right)
    bench.row("three faults, with counterexamples", wrong, "the right one", right)
    bench.row("a heap overflow, with sanitizers", crash, "the right one", right)


def cpp(bench: Bench) -> None:
    source = PROGRAMS / "contest.cpp"
    ours, plain = best(
        3,  # two rounds warm the cache
        lambda: bench.pedra("check", edited(bench, source)),
        lambda: bench.run("c++", "-O2", "-std=gnu++20", source),
    )
    ratio = bench.row("check, with bits/stdc++.h", ours, "one compilation", plain)
    bench.goal("check, C++ with bits/stdc++.h, warm / one compilation", ratio.cpu, 1)


def languages(bench: Bench) -> None:
    bench.pedra("gen", "-o", "tests")
    for name, (source, build, launch) in LANGUAGES.items():
        ours, script = best(
            1 if launch != "./tp3" else 3,  # two rounds warm the caches
            lambda: bench.pedra("check", edited(bench, source)),
            lambda: one_by_one(bench, edited(bench, source).parent, build, launch),
        )
        ratio = bench.row(f"check, {name}", ours, "its tests one by one", script)
        bench.goal(f"check, {name} / building it and running its tests one by one, by the clock", ratio.clock, 1)


def data(bench: Bench) -> None:
    for name in ("bare", "littered"):
        shutil.copytree(EXAMPLES / "example-right", bench.folder / name)
    for number in range(3000):
        letters = "".join(bench.dice.choices("acgt", k=bench.dice.randint(20, 300)))
        bench.write(f"littered/data/{number}.{bench.dice.choice(['txt', 'in', 'csv', 'fasta'])}", letters)
    littered, bare = best(2, lambda: bench.pedra("check", "littered"), lambda: bench.pedra("check", "bare"))
    ratio = bench.row("check, with 3,000 data files", littered, "without them", bare)
    bench.goal("check, with 3,000 small data files / without them", ratio.cpu, 2)


def grade(bench: Bench) -> None:
    def grade_class(size: int) -> Cost:
        return bench.pedra("grade", f"class-{size}", "-o", f"results-{size}", "--no-counterexamples")

    for size in (1, 6, 60):
        make_class(bench.folder / f"class-{size}", size, bench.dice)
    one, usual, large = bench.growth("a class of {}, scores alone", [1, 6, 60], grade_class)
    bench.row("the 60 again, unchanged", grade_class(60), "the first time", large)
    bench.row("the 6 with counterexamples", bench.pedra("grade", "class-6", "-o", "full"), "scores alone", usual)
    for number in range(6):
        shutil.copytree(bench.folder / "class-1/example-1", bench.folder / f"copies/example-{number}")
    bench.row("6 copies of the 1", bench.pedra("grade", "copies", "-o", "same", "--no-counterexamples"), "the 1", one)
    bench.pedra("gen", "-o", "tests")
    jail = "bwrap --unshare-all --ro-bind /usr /usr --symlink usr/lib /lib --symlink usr/lib64 /lib64 --bind . /box --chdir /box"
    costs = [one_by_one(bench, folder, "make -s", f"{jail} ./tp3") for folder in (bench.folder / "class-6").iterdir()]
    bench.row("the 6, scores alone", usual, "make, bwrap and cmp", Cost(*map(sum, zip(*costs))))


def similarity(bench: Bench) -> None:
    """No program has the file that the assignment asks for, so none is built, and all are compared."""
    assignment = bench.write("a.yaml", "matching: {max_text: 30}\nprogram: {strategies: [1], files: [absent.c]}\n")
    base = own_function("given", 30, bench.dice)

    def compare(size: int) -> Cost:
        folder = make_class(bench.folder / f"class-{size}", size, bench.dice, base=base)
        return bench.pedra("grade", folder, "-o", size, "--assignment", assignment)

    _, usual, large = bench.growth("a class of {:,} with a common base", [25, 250, 2500], compare)
    bench.goal("similarity, 2,500 programs with a common base / 250", large.cpu / usual.cpu, 12)
    bench.growth("25 beside {:,} of earlier terms", [250, 2500],
                 lambda size: bench.pedra("grade", "class-25", "-o", 25, "--previous", f"class-{size}"))


def hanging(bench: Bench) -> None:
    folder = make_class(bench.folder / "class", 3 * len(HANGS), bench.dice, list(HANGS.values()))
    ours = bench.pedra("grade", folder, "-o", "ours")
    theirs = bench.run(bench.earlier, "grade", folder, "-o", "theirs", "--seed", bench.seed) if bench.earlier else None
    ratio = bench.row("a class of 9, in which 3 hang", ours, "the earlier release", theirs)
    if theirs:
        bench.goal("a class in which a third hang / the earlier release, by the clock", ratio.clock, 0.5)


def regrade(bench: Bench) -> None:
    shutil.copytree(PROBLEMS / "interval-queries", bench.folder, dirs_exist_ok=True)
    own = (bench.folder / "assignment.yaml").read_text()
    validator = "promises: {validator: validate.py}\n"
    bench.write("validate.py", "import sys\nsys.exit(42 if 'abba b' not in sys.stdin.read() else 43)\n")
    for number, (name, yaml, program) in enumerate([
        ("an own task", re.sub(r" +checker:.*\n", "", own), bench.folder / "right.py"),
        ("with a checker", own, bench.folder / "right.py"),
        ("with a validator too", own + validator, bench.folder / "right.py"),
        ("the stones with a validator", validator, STUDENTS / "student.c"),
    ]):
        assignment = bench.write(f"{number}.yaml", yaml)
        bench.write(f"class-{number}/{program.name}", program.read_text())
        making = bench.pedra("gen", "-o", f"tests-{number}", "--assignment", assignment)
        again = functools.partial(bench.pedra, "grade", f"class-{number}", "-o", number, "--assignment", assignment)
        ratio = bench.row(name, best(3, again)[0], "making its tests", making)
        bench.goal(f"a regrade with nothing changed, {name} / making its tests", ratio.cpu, 0.05)


def verify(bench: Bench) -> None:
    bench.growth("edits, texts of {:,} letters", TEXT_SIZES, lambda n: bench.pedra("verify", *with_texts_of(bench, n, "edits")))


def explain(bench: Bench) -> None:
    def of_a_text(algorithm: str, letters: int) -> Cost:
        text = "".join(bench.dice.choices("ab", k=letters))
        return best(3, lambda: bench.pedra("explain", text[-12:] + "c", text, "--algorithm", algorithm))[0]

    for algorithm in ("kmp", "all"):
        bench.growth(algorithm + ", a text of {:,} letters", [30, 1000, 10_000], functools.partial(of_a_text, algorithm))


def profile(bench: Bench) -> None:
    bench.growth("the reference, texts of {:,} letters", TEXT_SIZES, lambda n: bench.pedra("profile", *with_texts_of(bench, n)))
    bench.row("a program with three strategies", bench.pedra("profile", EXAMPLES / "example-right"))


def init(bench: Bench) -> None:
    start = best(5, lambda: bench.run(bench.program, "--version"))[0]
    folders = itertools.count()
    for command in ("init", "init --task own"):
        cost = best(5, lambda: bench.pedra(*command.split(), next(folders)))[0]
        bench.row(command, cost, "--version", start)


def doctor(bench: Bench) -> None:
    source = bench.write("a.c", "int main(void) { return 0; }\n")
    ours, plain = best(3, lambda: bench.pedra("doctor"), lambda: bench.run("cc", "-fsanitize=address,undefined", source))
    bench.row("doctor", ours, "one build with sanitizers", plain)


def costly(bench: Bench) -> None:
    make_class(bench.folder, len(COSTLY_FAULTS) + 1, bench.dice, [NO_FAULT, *COSTLY_FAULTS.values()])
    right = bench.pedra("check", "example-1")
    for number, name in enumerate(COSTLY_FAULTS, 2):
        cost = bench.pedra("check", f"example-{number}", "--min-score", 0)
        bench.row(f"check, {name}", cost, "a right program", right)


def tasks(bench: Bench) -> None:
    stones = bench.pedra("check", EXAMPLES / "example-right")
    for name in ("find-all", "many-patterns", "mismatches", "edits", "wildcards"):
        shutil.copytree(HERE / "mutation/programs" / name, bench.folder / name)
        shutil.copy(PROGRAMS / "driver.c", bench.folder / name / "main.c")
        bench.row(f"check, {name}", bench.pedra("check", name, "--assignment", name), "the stones", stones)
    for program in sorted(PROBLEMS.glob("*/right.*")):
        cost = bench.pedra("check", program, "--assignment", program.with_name("assignment.yaml"))
        bench.row(f"check, {program.relative_to(PROBLEMS)}", cost, "the stones", stones)


def unit(bench: Bench) -> None:
    for solution in sorted((SOURCE / "testsets/unit").glob("*/solution.c")):
        ours, stones = best(3, lambda: bench.pedra("check", edited(bench, solution), "--assignment", solution.with_name("assignment.yaml")),
                            lambda: bench.pedra("check", edited(bench, STUDENTS / "student.c")))
        ratio = bench.row(f"check, {solution.parent.name}", ours, "the stones", stones)
        bench.goal(f"check, {solution.parent.name} / the stones, by the clock", ratio.clock, 3)


def package(bench: Bench) -> None:
    """A zip of Kattis's with a time limit. `solve` reads the whole package, and then refuses to answer."""
    def pack(tests: int) -> str:
        with zipfile.ZipFile(bench.folder / f"p{tests}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("problem.yaml", "limits: {time_limit: 1}")
            for number in range(tests):
                text = bench.dice.randbytes(10_000).hex()
                archive.writestr(f"data/secret/{number % 5}/{number}.in", text + "\n")
                archive.writestr(f"data/secret/{number % 5}/{number}.ans", f"{text.count('a')}\n")
        return f"p{tests}.zip"

    program = bench.write("count.c", '#include <stdio.h>\nint main(void) { int c, n = 0; while ((c = getchar()) > 0) n += c == 97; printf("%d\\n", n); }')
    sizes = [10, 100, 1000, 9000]
    packages = {size: pack(size) for size in sizes}
    *_, usual, large, _ = bench.growth("read {:,} tests of 20 kB", sizes, lambda size: bench.pedra("solve", program, "-o", "-", "--assignment", packages[size], status=2))
    bench.goal("package, reading 1,000 tests / 100", large.cpu / usual.cpu, 12)
    *_, usual, large = bench.growth("check on {:,} tests", sizes[:3], lambda size: bench.pedra("check", program, "--assignment", packages[size]))
    bench.goal("package, checking on 1,000 tests / 100", large.cpu / usual.cpu, 12)


def server(name: str, storage: str, bench: Bench) -> None:
    bench.run("env", f"PEDRA_BIN={bench.program.parent}", sys.executable, "-B", HERE / "server/bench.py", name, storage, bench.seed)
    print(bench.output, end="")


def main() -> None:
    usual = [solve, inexact, gen, check, cpp, languages, data, grade, similarity, hanging, regrade, verify, explain, profile, init, doctor, unit, package]
    parts: dict[str, Callable[[Bench], None]] = {part.__name__: part for part in [*usual, costly, tasks]}
    on_the_server = ["api", "growth", "deadline", "workers", "queue"]
    by_default = [part.__name__ for part in usual] + ["api"]
    on_request = [name for name in [*parts, *on_the_server] if name not in by_default]

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=by_default, metavar="PART",
                        help=f"by default {', '.join(by_default)}; on request {', '.join(on_request)}")
    parser.add_argument("--seed", type=int, default=1, help="of the inputs")
    parser.add_argument("--pedra", type=Path, default=SOURCE / "build/bin/pedra", help="with the other programs beside it")
    parser.add_argument("--earlier", type=Path, help="an earlier release's pedra, as the peer of `hanging`")
    parser.add_argument("--storage", choices=["sqlite", "postgres"], default="sqlite", help="the server's")
    options = parser.parse_args()
    parts.update({name: functools.partial(server, name, options.storage) for name in on_the_server})
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")

    bench = Bench(options.pedra.resolve(), options.earlier and options.earlier.resolve(), options.seed)
    for name in options.parts:
        print(name, flush=True)
        bench.dice.seed(options.seed)
        with tempfile.TemporaryDirectory(prefix="pedra-benchmark-") as folder:
            bench.folder = Path(folder)
            os.environ["XDG_CACHE_HOME"] = f"{folder}/cache"
            parts[name](bench)
    if bench.goals:
        print("goals, in CPU time unless they say otherwise", *bench.goals, sep="\n")


if __name__ == "__main__":
    main()
