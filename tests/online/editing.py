"""The editor and `add --replace` change what was meant, and nothing else."""
import re

from campus import RIGHT, SMALL, Tab, table
from case import Case

EDIT = "/assignments/stones/edit"
PDF = b"%PDF-1.4 an example"
OWN = "task: {generator: gen.py, solution: right.py}\nprogram: {args: [a], input: stdin, output: stdout}\ngroups: {g: {tests: 1}}\n"
GENERATOR = b"import sys\nprint(sys.argv[1] * 5000)\n"
SOLUTION = b"import sys\nprint(sys.argv[1], input()[:3])\n"


class Editing(Case):
    def course(self, yaml, jobs="0"):
        self.site = self.campus()
        self.site.add(SMALL + yaml)
        self.instructor, self.learner = self.site.enrol(1)
        self.site.serve("--jobs", jobs)

    def due(self):
        return self.learner.api("assignments")["assignments"][0]["due"][:10]

    def test_a_file_that_is_read_again_keeps_what_was_set_on_the_site(self):
        yaml = "deadline: 2099-01-01 UTC\nlate: 10%\n"
        self.course(yaml)
        Tab(self.instructor, EDIT).send({"deadline": "2099-02-01T23:59", "teams": "yes"}, [("statement_file", "s.pdf", PDF)])
        self.assertIn("stays 1 February 2099", Tab(self.instructor, EDIT).confirm(files=[("files", "a.yaml", (SMALL + yaml).encode())]))
        self.assertIn("stays 1 February 2099", " ".join(self.site.add(SMALL + "deadline: 2099-01-01 UTC\n", "--replace").split()))
        fields = Tab(self.instructor, EDIT).fields
        self.assertEqual((self.due(), fields["teams"], fields["late"]), ("2099-02-01", "yes", "100%"))
        self.assertEqual(self.learner.page("/assignments/stones/statement.pdf"), PDF)

        moved = SMALL + "deadline: 2099-03-01 UTC\n"
        self.assertIn("Nothing was changed", self.site.add(moved, "--replace", "--dry-run"))
        self.assertEqual(self.due(), "2099-02-01")
        self.assertIn("The file changes", self.site.add(moved, "--replace"))
        self.assertEqual(self.due(), "2099-03-01")

    def test_a_change_to_grades_is_shown_first(self):
        rubric = "rubric: {parts: {tests: 1, report: 1}}\n"
        self.course(rubric, "1")
        self.learner.result(self.learner.submit(RIGHT))
        late = {"deadline": "2020-01-01T10:00", "zone": "UTC"}
        self.assertIn("(tests 100) to no grade (tests 0)", Tab(self.instructor, EDIT).send(late, status=200))
        Tab(self.instructor, "/assignments/stones/students/s1/marks").send({"mark-report": "50"})
        renamed = {"yaml": SMALL + rubric.replace("report", "essay")}
        self.assertRegex(Tab(self.instructor, EDIT).send(renamed, status=200), "(?s)marks for report no longer count.*from 75 to no grade")
        past = Tab(self.instructor, EDIT)
        self.assertIn("from 75 to 0", past.send(late, status=200))
        Tab(self.instructor, "/assignments/stones/students/s1/marks").send({"mark-report": "60"})
        self.assertIn("from 80 to 0", past.send(status=200))
        self.assertEqual(table(self.site.command("grades", "stones").stdout)["s1"]["grade"], "80")

    def test_each_uploaded_file_is_used_or_named(self):
        self.course("")
        programs = [("files", "gen.py", GENERATOR), ("files", "right.py", SOLUTION)]
        new = Tab(self.instructor, "/new-assignment")
        self.assertIn("are not used: gen.py, right.py", new.send({"name": "own", "yaml": "limits: {time: 3s}"}, programs, 400))
        broken = [("files", "gen.py", GENERATOR + b"\nundefined_name\n"), programs[1]]
        self.assertRegex(new.send({"yaml": OWN}, broken, 400), '(?s)gen.py, line 4.*class="bad"><span>4</span><code>undefined_name')
        self.assertIn("only its start", new.send(files=programs[:1]))

        edit, sample = "/assignments/own/edit", "/assignments/own/sample?side=output"
        Tab(self.instructor, edit).send({"yaml": OWN.replace("[a]", "[b]")})
        self.assertTrue(self.instructor.page(sample).startswith(b"b "))
        stale = Tab(self.instructor, edit)
        Tab(self.instructor, edit).send(files=[("folder", "mended/right.py", b"print('mended', input()[:3])\n")])
        self.assertTrue(self.instructor.page(sample).startswith(b"mended "))
        self.assertIn('has since changed "Files"', stale.send(files=programs[1:], status=400))

        statement = [("files", "statement.md", b"![A ring](ring.png) ![lost](lost.png)"), ("files", "ring.png", b"picture")]
        page = Tab(self.instructor, edit).send(files=statement)
        self.assertEqual(self.instructor.page(re.search('<img src="([^"]*)" alt="A ring"', page)[1]), b"picture")
        self.assertIn("not among the assignment's files: lost.png", page)

    def test_a_new_assignment_is_the_one_chosen_last_or_a_samples(self):
        self.course("")
        new = Tab(self.instructor, "/new-assignment")
        new.send({"name": "stones", "builtin": "melodies"}, status=400)
        new.send({"name": "tp", "builtin": "edits"})
        self.assertIn("edits: 2", Tab(self.instructor, "/assignments/tp/edit").fields["yaml"])

        new = Tab(self.instructor, "/new-assignment")
        sample = {"name": "cses", "sample_input": "saippuakauppias\r\npp", "sample_output": "7 apples"}
        self.assertIn("No search explains", new.send(sample, status=400))
        self.assertIn("The sample also fits", new.send({"sample_output": "2", "yaml": "matching: {max_text: 50, max_pattern: 9}"}))
        self.assertRegex(self.instructor.text("/assignments/cses/tests"), "(?s)Publish.*Cases: ")
        self.assertIn("saippuakauppias", self.instructor.text("/assignments/cses"))
        self.assertEqual(self.learner.ask("/assignments/cses/sample").status, 401)

    def test_a_statement_brings_its_pictures_from_the_disk(self):
        self.site = self.campus()
        (self.site.home / "doc").mkdir()
        (self.site.home / "doc/s.md").write_text("![ring](a%20ring.svg)")
        (self.site.home / "doc/a ring.svg").write_text("<svg/>")
        self.site.add(SMALL + "statement: doc/s.md\n")
        _, learner = self.site.enrol(1)
        self.site.serve("--jobs", "0")
        link = re.search('<img src="([^"]*)"', learner.text("/assignments/stones"))[1]
        picture = learner.ask(link)
        self.assertEqual(picture.data, b"<svg/>")
        self.assertIn("sandbox", picture.headers["Content-Security-Policy"])
