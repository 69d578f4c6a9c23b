"""Workers, the server and PostgreSQL die while work comes in. Only this test's own processes are hit."""
import http.client
import json
import random
import resource
import signal
import time
from concurrent.futures import ThreadPoolExecutor

from campus import RIGHT, SMALL, Client, eventually, form, graders_of, signal_graders, student
from case import Case

ONE_GROUP = SMALL + (
    "groups: {plain: 0, seam: 0, backward: 0, backward-seam: 0, laps: 0, long-patterns: 0, limits: 0,"
    " overlaps: 0, near-misses: 0, many-cases: 0, combined: 0}\n"
)
SLOW = student("START sleep(1)")


def insist(client, content):
    """Sends it until it is acknowledged, as a student would."""

    def attempt():
        try:
            answer = client.ask("/api/v1/submissions", *form({"assignment": "stones"}, "a.c", content))
        except (OSError, http.client.HTTPException):
            return None
        assert answer.status in (201, 503), answer.data
        return answer.status == 201 and json.loads(answer.data)["id"]

    return eventually(attempt)


def kill_at_work(campus, worker):
    """Kills its grader if that is in the middle of a job."""
    signal_graders(worker, signal.SIGSTOP)
    marks = [f"[{grader}]" for grader in graders_of(worker)]
    said = [line for line in campus.log.splitlines() if any(mark in line for mark in marks)]
    busy = bool(said) and "grading submission" in said[-1]
    signal_graders(worker, signal.SIGKILL if busy else signal.SIGCONT)
    return busy


class Faults(Case):
    def storm(self, postgres, rounds):
        """Each round is four kinds of blow, and 60 submissions."""
        total = 20 + 60 * rounds
        campus = self.campus(postgres)
        campus.add(ONE_GROUP)
        instructor, *students = campus.enrol(total // 5)
        server = campus.serve("--jobs", "1")
        workers = [campus.start("worker", "--jobs", "1") for _ in range(2)]
        sent = {}

        def send_five(client):
            for turn in range(5):
                content = (RIGHT if turn % 2 == 0 else b"does not build") + f"/* {client.token[:8]} {turn} */".encode()
                number = insist(client, content)
                self.assertNotIn(number, sent)
                sent[number] = content
                time.sleep(0.4)

        chance = random.Random(1)
        with ThreadPoolExecutor(4) as pool:
            sending = [pool.submit(send_five, client) for client in students]
            for blow in range(4 * rounds):
                eventually(lambda: len(sent) >= 15 * (blow + 1))
                index = chance.randrange(2)
                if blow % 4 == 0:
                    eventually(lambda: kill_at_work(campus, workers[index]) or len(sent) == total)
                elif blow % 4 == 1:
                    server.kill()
                    server.wait()
                    server = campus.serve("--jobs", "1")
                elif blow % 4 == 2:
                    signal_graders(workers[index], signal.SIGKILL)
                    workers[index].kill()
                    workers[index] = campus.start("worker", "--jobs", "1")
                elif postgres:
                    eventually(lambda: all(map(graders_of, workers)))
                    campus.postgres.crash()
                    self.assertEqual(Client(campus, "").ask("/healthz").status, 503)
                    campus.postgres.start()
            for future in sending:
                future.result()

        self.assertEqual(len(sent), total)
        eventually(lambda: campus.sql("SELECT count(*) FROM jobs") == ["0"], 300)
        results = dict(row.split("|") for row in campus.sql("SELECT submission_id, count(*) FROM results GROUP BY 1"))
        listed = {one["id"]: one for one in instructor.api("submissions")["submissions"]}
        self.assertEqual(results, {str(number): "1" for number in listed})
        for number, content in sent.items():
            self.assertEqual(listed[number]["verdict"], "accepted" if content.startswith(RIGHT) else "build_error")
            self.assertEqual(instructor.ask(f"/api/v1/submissions/{number}/file").data, content)
        self.assertIn("attempt 2", campus.log)

    def test_storm_on_postgres(self):
        self.storm(postgres=True, rounds=1)

    def test_storm_on_sqlite(self):
        self.storm(postgres=False, rounds=1)

    def test_soak_in_a_storm_on_postgres(self):
        self.storm(postgres=True, rounds=3)

    def test_soak_in_a_storm_on_sqlite(self):
        self.storm(postgres=False, rounds=3)

    def test_job_that_kills_its_graders(self):
        campus = self.campus()
        campus.add(ONE_GROUP)
        instructor, first, second = campus.enrol(2)
        server = campus.serve("--jobs", "1")
        deadly = first.submit(SLOW)
        for attempt in (1, 2, 3):
            eventually(lambda: f"grading submission {deadly}, attempt {attempt}" in campus.log)
            self.assertEqual(signal_graders(server, signal.SIGKILL), 1)
            campus.sql("UPDATE jobs SET lease_until = 0")  # spares the wait
        result = first.result(deadly)
        self.assertEqual((result["verdict"], result["final_score"]), ("judge_error", None))
        self.assertIn(b"3 graders in a row died", instructor.page("/assignments/stones/class"))
        self.assertEqual(second.result(second.submit(RIGHT))["score"], 100)
        instructor.api(f"submissions/{deadly}/regrade", b"")
        self.assertEqual(first.result(deadly)["score"], 100)

    def test_worker_that_freezes_and_wakes(self):
        campus = self.campus(postgres=True)
        campus.add(ONE_GROUP)
        _, client = campus.enrol(1)
        campus.serve("--jobs", "0")
        frozen = campus.start("worker", "--jobs", "1")
        number = client.submit(SLOW)
        eventually(lambda: "attempt 1" in campus.log)
        self.addCleanup(signal_graders, frozen, signal.SIGCONT)
        signal_graders(frozen, signal.SIGSTOP)
        campus.start("worker", "--jobs", "1")
        self.assertEqual(client.result(number)["score"], 100)
        signal_graders(frozen, signal.SIGCONT)
        eventually(lambda: "no longer this grader's" in campus.log)
        self.assertEqual(campus.sql("SELECT count(*) FROM results"), ["1"])

    def test_stopping_gives_the_job_back(self):
        campus = self.campus()
        campus.add(ONE_GROUP)
        _, client = campus.enrol(1)
        campus.serve("--jobs", "0")
        client.submit(student("START sleep(4)"))
        for number in (signal.SIGTERM, signal.SIGKILL):
            worker = campus.start("worker", "--jobs", "1")
            eventually(lambda: campus.sql("SELECT attempts FROM jobs") == ["1"])
            worker.send_signal(number)
            eventually(lambda: campus.sql("SELECT attempts, lease_until FROM jobs") == ["0|0"])

    def test_machine_that_cannot_grade(self):
        """It refuses to start, or gives its job back, and nobody gets a judge error."""
        campus = self.campus()
        campus.add(ONE_GROUP)
        _, client = campus.enrol(1)
        too_little = (resource.RLIMIT_STACK, (2**22, 2**22))  # for any program to be judged fairly
        campus.how["preexec_fn"] = lambda: resource.setrlimit(*too_little)
        for command in ("serve", "worker"):
            self.assertIn("ulimit", campus.command(command, status=3).stderr)
        del campus.how["preexec_fn"]

        server = campus.serve("--jobs", "1")
        client.result(client.submit(RIGHT))
        resource.prlimit(graders_of(server)[0], *too_little)
        campus.add(ONE_GROUP.replace("[1]", "[1], tools: [/usr/share]") + "name: other\n")  # needs a new sandbox
        number = client.submit(RIGHT, assignment="other")
        eventually(lambda: "ended with status 3" in campus.log)
        self.assertEqual(client.result(number)["score"], 100)
        self.assertEqual(campus.log.count(f"grading submission {number}, attempt 1"), 2)

    def test_judge_error_is_tried_on_another_worker(self):
        """One of two workers lacks the assignment's tools for a while."""
        campus = self.campus(postgres=True)
        campus.home.chmod(0o755)
        tools = campus.home / "tools"
        tools.mkdir(0o755)
        campus.add(ONE_GROUP.replace("[1]", "[1], tools: [tools]"))
        _, client = campus.enrol(1)
        campus.serve("--jobs", "0")
        tools.rmdir()
        lacking = campus.start("worker", "--jobs", "1")
        number = client.submit(RIGHT)
        eventually(lambda: campus.sql("SELECT 1 FROM jobs WHERE failed_on IS NOT NULL"))
        campus.stop(lacking)
        tools.mkdir(0o755)
        campus.start("worker", "--jobs", "1")
        self.assertEqual(client.result(number)["score"], 100)
