"""A course that the last release stored opens whole. ../server/README.md says what is in it."""
import hashlib
import json
import lzma
import re
import time

from campus import PASSWORD, RIGHT, SOURCE, Client
from case import Case


def stored(suffix):
    return lzma.decompress((SOURCE / f"tests/server/format-3.{suffix}.xz").read_bytes())


OLD = json.loads(stored("json"))


class Upgrade(Case):
    def assert_whole(self, campus, instructor):
        rows = re.findall(r'<tr><th scope="row">.*', instructor.text("/people"))
        self.assertEqual([re.findall(r">([^<>]*)</(?:a|td)>", row) for row in rows], OLD["people"])
        for path, answer in OLD["api"].items():
            self.assert_holds(instructor.api(path), answer, path)
        for path, text in OLD["csv"].items():
            self.assertEqual(instructor.page(path).decode(), text)
        for path, digest in OLD["sha256"].items():
            self.assertEqual(hashlib.sha256(instructor.page(path)).hexdigest(), digest)
        for path, comments in OLD["comments"].items():
            self.assertEqual(re.findall(r'<div class="comment">.*?</span>', instructor.text(path), re.S), comments)

        # A student's link still serves a script, the stored tests still grade, and the marks are still released.
        learner = Client(campus, OLD["links"]["s2"])
        self.assertIsNotNone(learner.api("assignments/rings/grades")["grades"][0]["grade"])
        for content, name, assignment in (RIGHT, "tp3.c", "rings"), (b"print(sum(map(int, input().split())))", "a.py", "sums"):
            self.assertEqual(learner.result(learner.submit(content, name, assignment))["final_score"], 100)
        self.assertIn("do not pass to it", learner.text("/assignments/rings"))
        self.assertEqual(learner.enter("/", {"id": "two@example.edu", "password": PASSWORD}).status, 303)

    def statuses(self, campus):
        """Of each person's old session and old link."""
        found = {}
        for who, link in OLD["links"].items():
            client = Client(campus, link)
            client.cookie = OLD["cookies"][who]
            found[who] = client.ask("/account").status, client.ask("/api/v1/assignments").status
        return found

    def test_a_database(self):
        campus = self.campus()
        (campus.home / "data").mkdir()
        (campus.home / "data/pedra.sqlite").write_bytes(stored("sqlite"))
        campus.sql(f"UPDATE tokens SET made_at = {time.time_ns() // 1000}")  # or the sessions would have expired
        campus.serve()
        self.assertEqual(set(self.statuses(campus).values()), {(200, 200)})
        instructor = Client(campus, OLD["links"]["instructor"])
        instructor.cookie = OLD["cookies"]["instructor"]
        self.assert_whole(campus, instructor)

    def backup(self, postgres):
        campus = self.campus(postgres)
        (campus.home / "old").write_bytes(stored("backup"))
        campus.command("restore", "old")
        self.assertEqual(campus.sql("SELECT DISTINCT kind FROM credentials"), ["link"])
        campus.serve()
        self.assertEqual(self.statuses(campus), {who: (401, 200 if who[0] == "s" else 401) for who in OLD["links"]})
        self.assert_whole(campus, Client(campus, campus.command("link", "instructor", "--instructor").stdout))

    def test_a_backup_into_sqlite(self):
        self.backup(postgres=False)

    def test_a_backup_into_postgres(self):
        self.backup(postgres=True)
