"""Several people at one course: marks, decisions, teams, attempts and own inputs, without scripts."""
import io
import re
import zipfile

from campus import NO_LAPS, RIGHT, SMALL, SOURCE, Tab, eventually, form, table
from case import Case

PDF = b"%PDF-1.4 an example"
PARTS = "rubric: {parts: {tests: 2, report: 1, style: 1}}\n"
TEAMS = "teams: true\ndeadline: 2020-01-01 UTC\nlate: 50%\n"
CLASS = "/assignments/stones/class"


def record(student, below=""):
    return f"/assignments/stones/students/{student}{below}"


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


class Together(Case):
    def course(self, yaml, students):
        self.site = self.campus()
        self.site.add(SMALL + yaml)
        self.instructor, *people = self.site.enrol(students)
        self.site.serve()
        return people

    def grades(self, column="score"):
        return [row[column] for row in table(self.instructor.page("/assignments/stones/grades.csv").decode()).values()]

    def test_marks_do_not_pass_to_work_that_nobody_read(self):
        learner, = self.course(PARTS, 1)
        learner.result(learner.submit(NO_LAPS))
        old = Tab(self.instructor, record("s1", "/marks"))
        self.assertIn("Write 8/10", old.send({"mark-report": "8"}, status=400))
        old.send({"mark-report": "8/10", "mark-style": "100"})
        learner.result(learner.submit(PDF, "new.pdf"))
        self.assertIn("Attempt 2 has a PDF, and came after", self.instructor.text(CLASS))
        self.assertNotEqual(self.grades("grade"), [""])
        learner.result(learner.submit(RIGHT))
        self.assertEqual(self.grades("grade"), [""])
        self.assertIn("do not pass to it", self.instructor.text(CLASS))
        self.assertRegex(old.send({"mark-report": "70"}, status=400), '(?s)Attempt 3 counts now.*value="70"')
        Tab(self.instructor, record("s1", "/marks")).send({"mark-report": "60", "mark-style": "100"})
        self.assertEqual(self.grades("grade"), ["90"])
        self.assertNotIn("came after", self.instructor.text(CLASS))

        history = Tab(self.instructor, "/history")
        change = re.search(r'value="(\d+)" aria-label="Put back: Mark for report .Attempt 1', history.text)[1]
        self.assertIn("given to other work", self.instructor.post("/history", {"change": change}, status=400))
        Tab(self.instructor, record("s1")).send({"counts": "1"})
        self.assertEqual(self.grades("report"), ["80"])

    def test_a_saved_comment_deducts_once_and_changes_everywhere(self):
        first, second, third = self.course("teams: true\n", 3)
        number = first.result(first.submit(RIGHT))["id"]
        third.result(third.submit(RIGHT))
        Tab(self.instructor, record("s1", "/marks")).send({"comment": "No name", "deduction": "5", "alone": "on"})
        for line in "1", "2":
            Tab(self.instructor, record("s3", "/marks")).send({"saved": "1 5", "line": line})
        self.assertEqual(self.grades(), ["95", "100", "95"])
        self.assertEqual(first.api("assignments/stones/grades")["grades"][0]["score"], 100)
        self.assertNotIn("No name", first.text("/assignments/stones"))

        stale = Tab(self.instructor, record("s2", "/marks"))
        effects = Tab(self.instructor, "/assignments/stones/comments").confirm({"saved-1": "No author", "deduction-1": "2,5"})
        self.assertRegex(effects, "(?s)have it: 2.*Example 1 .s1., in stones: from 95 to 97.5.*Example 3")
        self.assertIn("since been given the deduction 2.5", stale.send({"saved": "1 5"}, status=400))
        self.instructor.post("/assignments/stones/release", {"released": "yes"})
        self.assertRegex(first.text("/assignments/stones"), '(?s)Grade: 97.5 / 100.*Its tests gave 100.*Less 2.5 for the comment "No author"')
        self.assertNotIn("No author", second.text("/assignments/stones") + second.text(f"/submissions/{number}/source"))

        history = Tab(self.instructor, "/history")
        change = re.search(r'value="(\d+)" aria-label="Put back: Deduction, 5"', history.text)[1]
        self.assertIn("from 97.5 to 95", history.confirm({"change": change}))
        self.assertEqual(self.grades(), ["95", "100", "95"])

    def test_decisions_follow_the_team_as_it_is_now(self):
        first, _, third, fourth = self.course(TEAMS, 4)
        Tab(self.instructor, "/people/s4").send({"change": "drop"})
        first.result(first.submit(RIGHT))
        stale = Tab(self.instructor, record("s3"))
        Tab(self.instructor, "/people/s2").send({"team": "t2"})
        self.assertIn("The team has changed", stale.send({"note": "For both"}, status=400))
        Tab(self.instructor, record("s1")).send({"score": "30", "note": "Copied"})
        self.assertEqual(self.grades(), ["30", "50", ""])
        self.assertIn("Example 2 has work from before", self.instructor.text(CLASS))
        self.assertIn("before you were a team", third.text("/assignments/stones"))

        third.result(third.submit(NO_LAPS))
        third.result(third.submit(RIGHT))
        Tab(self.instructor, "/people/s4").confirm({"change": "return"})
        extensions = Tab(self.instructor, "/assignments/stones/extensions")
        ticked = re.search(r'name="(student-\d+)"[^>]*> Example 3', extensions.text)[1]
        self.assertEqual(extensions.confirm({"extension": "2099-01-01T10:00", ticked: "on"}).count("from 50 to 100"), 3)
        self.assertEqual(self.grades(), ["30", "100", "100", "100"])
        names = zipfile.ZipFile(io.BytesIO(self.instructor.page("/assignments/stones/sources.zip"))).namelist()
        self.assertEqual(names, ["s1/tp3.c", "s2+s3+s4/tp3.c"])

    def test_one_who_joins_later_can_be_given_the_teams_work(self):
        first, _, third = self.course("teams: true\n", 3)
        number = first.result(first.submit(RIGHT))["id"]
        Tab(self.instructor, "/people/s3").send({"team": "t1"})
        Tab(self.instructor, record("s3")).send({"counts": number})
        self.assertEqual((self.grades(), third.result(number)["score"]), (3 * ["100"], 100))
        Tab(self.instructor, "/people/s1").confirm({"role": "assistant"})
        self.assertIn("would be lost", self.site.command("remove", "--person", "s1", status=2).stderr)

    def test_a_page_says_what_counts_and_an_extension_hides_no_warning(self):
        learner, _ = self.course("deadline: 2099-01-01 UTC\n", 2)
        for student in "s1", "s2":
            Tab(self.instructor, record(student)).send({"score": "40", "note": "Oral exam"})
        number = learner.result(learner.submit(RIGHT))["id"]
        Tab(self.instructor, record("s1")).send({"extension": "2099-02-01T10:00"})
        self.assertIn("Attempt 1 is worth 100", self.instructor.text(CLASS))
        self.assertIn("does not decide the score", learner.text(f"/submissions/{number}"))
        self.assertIn("<h1>Example 2", Tab(self.instructor, record("s1", "/marks")).send({"next": "yes"}))

    def test_what_is_no_program_replaces_none_and_uses_no_attempt(self):
        learner, = self.course("counts: last\nattempts: 2\n", 1)
        page = learner.text(f"/submissions/{learner.result(learner.submit(PDF, 'r.pdf'))['id']}")
        self.assertNotIn("compile error", page + self.instructor.text(CLASS) + learner.text("/assignments/stones"))
        learner.result(learner.submit(RIGHT))
        report = learner.result(learner.submit(zipped({"r.pdf": PDF + b"2", "plot.py": "print(1)\n"}), "r.zip"))["id"]
        self.assertIn("- PDF", learner.text(f"/submissions/{report}/compare?with=1"))
        cut = learner.result(learner.submit(zipped({"tp3.c": RIGHT})[:200], "tp3.zip"))["id"]
        self.assertIn("could not be opened", learner.text(f"/submissions/{cut}"))
        self.assertIn("the latest, could not be opened", self.instructor.text(CLASS))
        self.assertEqual(self.grades(), ["100"])

        self.assertIn("Left now: 1", learner.text("/assignments/stones"))
        learner.submit(RIGHT)
        refused = learner.ask("/api/v1/submissions", *form({"assignment": "stones"}, "tp3.c", RIGHT))
        self.assertEqual(refused.status, 403)
        self.assertIn(b"None is left", refused.data)
        for disguised in PDF, zipped({"tp3.c": RIGHT}), RIGHT:
            self.assertTrue(learner.result(learner.submit(disguised, "r.pdf"))["attachment"])
        Tab(self.instructor, record("s1")).send({"more_attempts": "1"})
        learner.submit(RIGHT)

    def test_a_copy_stays_listed_when_another_program_replaces_it(self):
        first, second = self.course("", 2)
        first.submit(RIGHT)
        second.submit(RIGHT)
        second.result(second.submit((SOURCE / "tests/end_to_end/programs/student.py").read_bytes(), "tp3.py"))
        eventually(lambda: "Attempt 1 is like another student's work" in self.instructor.text(CLASS))
        self.assertIn("Identical or nearly so", self.instructor.text(CLASS))

    def test_an_own_input_is_run_and_changes_nothing(self):
        learner, = self.course("", 1)
        number = learner.result(learner.submit(NO_LAPS))["id"]
        before = self.grades()
        tab = Tab(learner, f"/submissions/{number}/try")
        self.assertRegex(tab.send({"input": "1\r\nA! b"}, status=400), "(?s)input:2.*A! b</textarea>")
        tab.send({"input": "2\r\naa a\r\nb ab"})
        page = eventually(lambda: "The right answer" in (found := learner.text(tab.path)) and found)
        self.assertRegex(page, "(?s)wrong answer.*>N\nS 2.*The right answer.*>S 1\nS 2.*<svg")
        self.assertEqual((self.grades(), self.site.sql("SELECT count(*) FROM results")), (before, ["1"]))
        for _ in range(9):
            tab.send({"input": "1\na a"})
        self.assertIn("too quickly", tab.send({"input": "1\na a"}, status=429))

    def test_an_own_input_waits_for_the_queue(self):
        self.site = self.campus()
        self.site.add(SMALL)
        _, learner = self.site.enrol(1)
        self.site.serve("--jobs", "0")
        numbers = [learner.submit(RIGHT) for _ in range(3)]
        Tab(learner, f"/submissions/{numbers[0]}/try").send()
        self.site.sql("UPDATE jobs SET ready_at = 1")
        self.site.start("worker", "--jobs", "1")
        eventually(lambda: "The right answer" in learner.text(f"/submissions/{numbers[0]}/try"))
        self.assertIn(self.site.sql("SELECT count(*) FROM results, tries WHERE graded_at < taken_at"), (["2"], ["3"]))
