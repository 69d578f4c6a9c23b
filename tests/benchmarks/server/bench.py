"""The server's parts of benchmark.py, which gives the part, the storage and the seed. All is on loopback."""
import io
import random
import re
import statistics
import subprocess
import sys
import time
import timeit
import zipfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path

sys.path[:0] = [str(Path(__file__).resolve().parents[2] / folder) for folder in ("online", "benchmarks")]

from campus import BIN, SMALL, Campus, Tab, eventually, form, student
from classes import make_class
from postgres import Postgres

PART, STORAGE, SEED = sys.argv[1:]
REPORT_SIZE = 300_000  # of the PDF that goes with each program


def make_uploads(campus, count):
    for folder in sorted(make_class(campus.home / "class", count, random.Random(SEED)).iterdir()):
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for path in folder.iterdir():
                archive.write(path, path.name)
            archive.writestr("report.pdf", random.randbytes(REPORT_SIZE))
        yield packed.getvalue()


def graded(campus):
    return int(campus.sql("SELECT count(*) FROM results")[0])


def api(campus):
    """Each request's median, as a course grows. No program has the file that is asked for, so none is built."""
    campus.add(SMALL.replace("strategies: [1]", "strategies: [1], files: [absent.c]"), "--seed", SEED)
    instructor, *students = campus.enrol(500)
    uploads = list(make_uploads(campus, len(students)))
    campus.serve()

    def median(action, arguments):
        times = []
        for argument in arguments:
            before = time.monotonic()
            action(argument)
            times.append(1000 * (time.monotonic() - before))
        return statistics.median(times)

    numbers = []
    for size in (5, 50, 500):
        new = range(len(numbers), size)
        times = {"POST submissions": median(lambda i: numbers.append(students[i].submit(uploads[i], "tp3.zip")), new)}
        eventually(lambda: graded(campus) == size, 600)
        eventually(lambda: campus.sql("SELECT count(*) FROM comparisons WHERE compared < changes") == ["0"])
        for path in ("assignments", "assignments/stones/grades", "submissions", f"submissions/{numbers[0]}"):
            times[f"GET {path}"] = median(instructor.api, 15 * [path])
        peer = median(instructor.ask, 15 * ["/scripts/site.js"])
        for request, took in times.items():
            print(f"  {size:3} submissions, {request:31}{took:8.1f} ms{took / peer:8.1f}x  a static file")


def fill(campus, count):
    """So many students, each with five graded attempts. Twenty real results are copied, so the programs are much alike."""
    campus.add(SMALL + "deadline: 2099-01-01 UTC\nrubric: {parts: {tests: 1, report: 1}}\n", "--seed", SEED)
    instructor, *students = campus.enrol(count)
    server = campus.serve()
    for client, folder in zip(students, sorted(make_class(campus.home / "class", 20, random.Random(SEED)).iterdir())):
        client.api("submissions", *form({"assignment": "stones"}, files=[("file", path.name, path.read_bytes()) for path in folder.iterdir()]))
    eventually(lambda: graded(campus) == 20)
    campus.stop(server)
    campus.sql(
        """INSERT INTO submissions (assignment_id, person_id, received_at, file_name, size)
           SELECT 1, people.id, received_at, file_name, size FROM submissions, people WHERE submissions.id <= 5 AND role = 'student'"""
    )
    campus.sql(
        """INSERT INTO results (submission_id, graded_at, score, summary, report, listing)
           SELECT s.id, graded_at, score, summary, report, listing FROM submissions s JOIN results ON submission_id = 1 + (s.id * 7 + s.id / 20) % 20
           WHERE s.id > 20"""
    )
    campus.sql("INSERT INTO uploads SELECT s.id, content FROM submissions s, uploads WHERE s.id > 20 AND uploads.id = 1")
    campus.sql("UPDATE comparisons SET changes = changes + 1")
    campus.sql("ANALYZE")
    return instructor, students[0]


def costs_at(campus, count):
    instructor, learner = fill(campus, count)
    start = time.monotonic()
    campus.serve("--jobs", "1")
    eventually(lambda: campus.sql("SELECT count(*) FROM comparisons WHERE compared < changes") == ["0"], 600)
    costs = {"job: starting, and comparing the class": 1000 * (time.monotonic() - start)}

    def all_submissions():
        page = {"more": True, "submissions": [{"id": 0}]}
        while page["more"]:
            page = instructor.api(f"submissions?after={page['submissions'][-1]['id']}")

    below = "/assignments/stones"
    requests = {f"student: {path}": partial(learner.page, path) for path in ("/", below, "/submissions/1")}
    for path in "/", "/people", "/gradebook", "/gradebook.csv", "/history", *(
        f"{below}/{page}" for page in ("class", "students/s1", "students/s1/marks", "extensions", "grades.csv", "sources.zip")
    ):
        requests[f"staff: {path}"] = partial(instructor.page, path)
    requests["API: grades"] = partial(instructor.api, "assignments/stones/grades")
    requests["API: every page of submissions"] = all_submissions
    requests["action: Mark"] = partial(instructor.ask, below + "/mark")
    requests["action: a mark"] = lambda: Tab(instructor, below + "/students/s2/marks").send({"mark-report": random.randrange(11, 100)})
    requests["action: a title"] = lambda: Tab(instructor, below + "/edit").send({"title": random.random()})
    for name, request in requests.items():
        costs[name] = 1000 * min(timeit.repeat(request, number=1, repeat=7))
    return costs


def growth(campus):
    """What each page, listing and job costs with 200 students, and with 2,000."""
    small = costs_at(campus, 200)
    with new_campus() as other:
        large = costs_at(other, 2000)
    for name, cost in small.items():
        print(f"  {name:54}{cost:8.1f} ms{large[name]:8.1f} ms{large[name] / cost:6.1f}x{'' if large[name] <= 12 * cost else '  MISSED'}")


def deadline(campus):
    """500 students upload within a minute, and keep their pages open for half a minute more.

    The class page is then timed again, when every program has been graded and compared."""
    campus.command("add", "stones", "--seed", SEED)
    instructor, *students = campus.enrol(500)
    uploads = list(make_uploads(campus, len(students)))
    server = campus.serve()
    times = defaultdict(list)
    start = time.monotonic() + 2
    end = start + 90

    def timed(kind, action, *arguments):
        before = time.monotonic()
        result = action(*arguments)
        times[kind].append(1000 * (time.monotonic() - before))
        return result

    def be_a_student(index):
        client = students[index]
        time.sleep(max(0, start + 59 * index / len(students) - time.monotonic()))
        timed("choosing a password", client.accept)
        timed("home", client.page, "/")
        task = timed("task page", client.page, "/assignments/stones").decode()
        fields = {"form_token": re.search('"form_token" value="(\\w+)"', task)[1]}
        answer = timed("upload", client.ask, "/assignments/stones", *form(fields, "tp3.zip", uploads[index]))
        assert answer.status == 303, answer.data
        accepted = time.monotonic() - start
        pause = 0.7  # as the page's script does
        while b" data-waiting>" in timed("submission page", client.page, answer.headers["Location"]) and time.monotonic() < end:
            time.sleep(pause)
            pause = min(pause * 1.25, 10)
        return accepted

    def repeat(kind, path, pause):
        while time.monotonic() < end:
            timed(kind, instructor.page, path)
            time.sleep(pause)

    with ThreadPoolExecutor(len(students) + 2) as pool:
        watchers = [
            pool.submit(repeat, "class page", "/assignments/stones/class", 2),
            pool.submit(repeat, "peer: a static file", "/scripts/site.js", 0.1),
        ]
        accepted = list(pool.map(be_a_student, range(len(students))))
        for watcher in watchers:
            watcher.result()
    elapsed = time.monotonic() - start
    print(f"{len(accepted)} accepted, the last at {max(accepted):.1f} s; {graded(campus)} graded in {elapsed:.0f} s")
    times["all pages"] = [ms for kind, some in times.items() if kind.endswith(("page", "home")) for ms in some]
    ticks = Path(f"/proc/{server.pid}/stat").read_text().split()[13:15]
    eventually(lambda: graded(campus) == len(students), 1800)
    eventually(lambda: campus.sql("SELECT count(*) FROM comparisons WHERE compared < changes") == ["0"])
    for _ in range(40):
        timed("class page, all graded", instructor.page, "/assignments/stones/class")
    p95 = {kind: statistics.quantiles(some, n=20)[-1] for kind, some in times.items()}
    for kind, some in times.items():
        print(
            f"{kind:22} {len(some):6} times  median {statistics.median(some):6.1f} ms  p95 {p95[kind]:6.1f} ms"
            f"  most {max(some):6.1f} ms  p95 is {p95[kind] / p95['peer: a static file']:.1f} x the peer's"
        )
    peak = re.search(r"VmHWM:\s*(.*)", Path(f"/proc/{server.pid}/status").read_text())[1]
    print(f"the site used {sum(map(int, ticks)) / 100} s of CPU and {peak} of memory")


def compare_crews(campus, instructor, numbers):
    """The same submissions by one worker and by two, in alternating rounds."""
    seconds = defaultdict(float)
    for count in (1, 2, 1, 2):
        for number in numbers:
            instructor.api(f"submissions/{number}/regrade", b"")
        goal = campus.log.count("] submission ") + len(numbers)
        start = time.monotonic()
        crew = [campus.start("worker", "--jobs", "1") for _ in range(count)]
        eventually(lambda: campus.log.count("] submission ") == goal, 600)
        seconds[count] += time.monotonic() - start
        for worker in crew:
            campus.stop(worker)
    assert "judge error" not in campus.log
    return f"{seconds[1] / seconds[2]:.2f} (one takes {seconds[1] / 2 / len(numbers):.2f} s a submission)"


def compare_copies(campus, script):
    """How much more two copies of a script get done than one. They share only the machine."""
    seconds = defaultdict(float)
    for count in (1, 2, 1, 2):
        start = time.monotonic()
        copies = [subprocess.Popen(["bash", "-ec", script], cwd=campus.home, stdout=subprocess.DEVNULL) for _ in range(count)]
        assert [copy.wait() for copy in copies] == [0] * count
        seconds[count] += time.monotonic() - start
    return f"{2 * seconds[1] / seconds[2]:.2f}"


def workers(campus):
    campus.command("add", "stones", "--seed", SEED)
    instructor, *students = campus.enrol(40)
    campus.serve("--jobs", "0")
    numbers = [client.submit(upload, "tp3.zip") for client, upload in zip(students, make_uploads(campus, 40))]
    print("two against one")
    print("workers, an ordinary class:  ", compare_crews(campus, instructor, numbers))
    print("  bytes in a result:", campus.sql("SELECT avg(length(summary) + length(report) + length(listing)) FROM results")[0])
    print("peer: pedra grade, that class:", compare_copies(campus, f"'{BIN}/pedra' grade class -o out$$ --jobs 1 2>&1"))
    print("peer: starting /bin/true:     ", compare_copies(campus, "for _ in {1..2000}; do /bin/true; done"))
    slow = student("START for (volatile long i = 0; i < 50000000; i++)")
    numbers = [client.submit(slow) for client in students[:10]]
    print("workers, slow programs:       ", compare_crews(campus, instructor, numbers))


def queue(campus):
    subprocess.run([BIN / "queue_benchmark", campus.storage[1]], cwd=campus.home, check=True)


@contextmanager
def new_campus():
    with Postgres(durable=True) if STORAGE == "postgres" else nullcontext() as postgres, Campus(postgres) as place:
        yield place


if __name__ == "__main__":
    with new_campus() as first:
        {"api": api, "growth": growth, "deadline": deadline, "workers": workers, "queue": queue}[PART](first)
