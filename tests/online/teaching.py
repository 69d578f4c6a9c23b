"""What instructors and students do through the site's forms, without scripts."""
import io
import re
import shutil
import zipfile
from urllib.parse import unquote

from campus import NO_LAPS, RIGHT, SMALL, SOURCE, Client, Tab, eventually, form, hidden, student, table
from case import Case

PDF = b"%PDF-1.4 an example"
RUBRIC = "rubric: {mean: harmonic, parts: {tests: 1, report: 1}}\n"


def shown_yaml(page):
    return re.search(r'<textarea id="yaml".*?>\n(.*?)</textarea>', page, re.S)[1]


class Teaching(Case):
    def course(self, yaml, students, *options):
        self.site = self.campus()
        self.site.add(yaml)
        people = self.site.enrol(students)
        self.site.serve(*options)
        return people

    def grades(self, instructor, path="/assignments/stones/grades.csv"):
        return table(instructor.page(path).decode())

    def test_an_upload_without_a_program_displaces_none(self):
        instructor, learner = self.course(SMALL + "counts: last\n", 1)
        right = learner.submit(RIGHT)
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr("doc/relatorio.pdf", PDF)
        for name, content in ("relatorio.pdf", PDF), ("r.zip", packed.getvalue()), ("tp.zip", b"damaged"):
            number = learner.submit(content, name)
            self.assertTrue(learner.result(number)["attachment"])
            self.assertIn("could not be opened" if name == "tp.zip" else "kept as an attachment", learner.text(f"/submissions/{number}"))
        self.assertEqual(self.grades(instructor)["s1"]["score"], "100")
        self.assertIn("doc/relatorio.pdf", instructor.text("/assignments/stones/students/s1/marks"))
        self.assertEqual(instructor.page(f"/submissions/{right + 2}/pdfs/1"), PDF)

        worse = learner.submit(student("EACH if (m > n) position = 0; if (n == 40) abort()"))
        self.assertEqual(learner.result(worse)["lowered_from"], 100)
        for page in learner.text(f"/submissions/{worse}"), instructor.text("/assignments/stones/class"):
            self.assertRegex(page, "runtime error, wrong answer|wrong answer, runtime error")
        self.assertIn("lowered the score from 100 to", learner.text(f"/submissions/{worse}"))
        self.assertIn("Attempt 1 is worth 100", instructor.text("/assignments/stones/class"))
        self.assertIn("chose attempt 1", instructor.post("/assignments/stones/students/s1", {"counts": right}))
        self.assertEqual(self.grades(instructor)["s1"]["score"], "100")

    def test_several_files_pasted_code_and_a_double_tap(self):
        _, learner = self.course(SMALL + "deadline: 2020-01-01 UTC\nlate: 30%\n", 1)
        self.assertIn("What you send now loses 30%", learner.text("/assignments/stones"))
        files = [("file", "main.c", b'#include "all.h"\n'), ("file", "all.h", RIGHT), ("file", "r.pdf", PDF)]
        number = learner.api("submissions", *form({"assignment": "stones"}, files=files))["id"]
        self.assertEqual(learner.result(number)["score"], 100)
        self.assertIn('"score">70 / 100', learner.text(f"/submissions/{number}"))
        for _ in range(2):
            page = learner.post("/assignments/stones", {"code": NO_LAPS.decode(), "code_name": "main.c"}, [("file", "", b"")])
            self.assertIn("<h1>Attempt 2", page)
        self.assertEqual(learner.result(number + 1)["verdict"], "wrong_answer")
        self.assertIn("+ #define EACH", learner.text(f"/submissions/{number + 1}/compare"))

    def test_marks_are_a_teams_and_are_hidden_until_released(self):
        instructor, first, second, third = self.course(SMALL + RUBRIC + "teams: true\n", 3)
        number = first.result(first.submit(RIGHT))["id"]
        third.result(third.submit(RIGHT))
        marks = "/assignments/stones/students/s1/marks"
        eventually(lambda: "Example 3 (s3): Identical" in instructor.text(marks))
        self.assertNotIn("Example 2 (s2): Identical", instructor.text(marks))
        comment = {"submission": number, "comment": "Why <b>so</b>?", "path": "tp3.c", "line": "3"}
        self.assertIn("Why <b>so</b>?</textarea>", instructor.post(marks, {"mark-report": "101", **comment}, status=400))
        self.assertIn("<h1>Example 3", instructor.post(marks, {"mark-report": "60", "next": "yes", **comment}))
        instructor.post(marks, {"mark-report": "", "was-mark-report": ""})  # from a page that was opened before
        self.assertEqual([row["stones"] for row in self.grades(instructor, "/gradebook.csv").values()], ["75", "75", ""])

        def seen():
            pages = second.text("/") + second.text(f"/submissions/{number}/source")
            return "Grade: 75" in pages, "Why <b>so" in pages, second.api("assignments/stones/grades")["grades"][0]["grade"]

        self.assertEqual(seen(), (False, False, None))
        instructor.post("/assignments/stones/release", {"released": "yes"})
        self.assertEqual(seen(), (True, True, 75))
        sheet = b"Identifier,Full name,Grade,Maximum Grade\nParticipant 9,Example 2,,10\nParticipant 8,Example 3,,10\n"
        page = instructor.post("/assignments/stones/worksheet", files=[("worksheet", "w.csv", sheet)], status=200)
        self.assertIn("Example 2,7.5,10\r\nParticipant 8,Example 3,,10", unquote(page))

    def test_what_was_set_for_one_member_outlasts_the_teams_changes(self):
        instructor, first, _ = self.course(SMALL + RUBRIC + "teams: true\ndeadline: 2099-01-01 UTC\n", 2)
        first.result(first.submit(RIGHT))
        one, two = (f"/assignments/stones/students/s{i}" for i in (1, 2))
        instructor.post(two, {"score": "30", "note": "Absent", "alone": "on"})
        self.assertIn("are kept for: Example 2", instructor.post(one, {"extension": "2099-02-01T10:00"}))
        self.assertRegex(self.grades(instructor)["s2"]["note"], "Extended until.*Absent")
        instructor.post(one + "/marks", {"mark-report": "80"})
        instructor.post(two + "/marks", {"mark-report": "20", "alone": "on"})
        self.assertIn("are kept for: Example 2", instructor.post(one + "/marks", {"mark-report": "85"}))
        found = [(row["score"], row["report"]) for row in self.grades(instructor).values()]
        self.assertEqual(found, [("100", "85"), ("30", "20")])

    def test_a_marker_is_told_whose_a_report_is_and_that_it_is_late(self):
        instructor, first, _, third = self.course(SMALL + RUBRIC + "teams: true\ndeadline: 2020-01-01 UTC\nlate: 10%\n", 3)
        number = first.result(first.submit(PDF, "old.pdf"))["id"]
        self.assertIn("Send your program too.", first.text(f"/submissions/{number}"))
        instructor.post("/people/s1", {"name": "Example 1", "role": "student", "team": "t2"})
        third.result(third.submit(RIGHT))
        for member in "s1", "s3":
            page = instructor.text(f"/assignments/stones/students/{member}/marks")
            self.assertRegex(page, "old.pdf.*Sent by Example 1 .*It is late. It was not sent for: Example 3.")
        self.assertEqual(third.ask(f"/api/v1/submissions/{number}").status, 404)

    def test_lateness_is_taken_from_the_whole_grade_everywhere(self):
        late = SMALL + "rubric: {parts: {tests: 50, report: 50}}\ndeadline: 2020-01-01 UTC\n"
        instructor, learner = self.course(late, 1)
        learner.result(learner.submit(RIGHT))
        learner.result(learner.submit(PDF, "late.pdf"))
        marks = "/assignments/stones/students/s1/marks"
        page = instructor.post(marks, {"mark-report": "100"})
        self.assertRegex(page, "<p>late.pdf .*It is too late to be marked")
        instructor.post("/assignments/stones/release", {"released": "yes"})
        (self.site.home / "w.csv").write_text("Identifier,Full name,Grade\nParticipant 9,Example 1,\n")
        for penalty, grade in ("100%", 0), ("30%", 70):
            self.site.add(late + f"late: {penalty}\n", "--replace")
            self.assertEqual(self.grades(instructor)["s1"]["grade"], str(grade))
            self.assertEqual(self.grades(instructor, "/gradebook.csv")["s1"]["stones"], str(grade))
            self.assertEqual(learner.api("assignments/stones/grades")["grades"][0]["grade"], grade)
            self.assertIn(f"Example 1,{grade}\n", self.site.command("grades", "stones", "--worksheet", "w.csv").stdout)
            for page in learner.text("/"), learner.text("/assignments/stones"), instructor.text(marks):
                self.assertIn(f"Grade: {grade} of 100 (tests 100; report 100)", page)

    def test_a_marker_is_told_the_penalty_of_a_report_that_is_later_than_the_program(self):
        instructor, learner = self.course(SMALL + RUBRIC + "deadline: 2020-01-01 UTC\nlate: 10%\n", 1)
        program = learner.result(learner.submit(RIGHT))["id"]
        learner.result(learner.submit(PDF, "late.pdf"))
        self.site.sql(f"UPDATE submissions SET received_at = 0 WHERE id = {program}")
        self.assertIn("it should lose 10%, and the grade loses 0%", instructor.text("/assignments/stones/students/s1/marks"))

    def test_students_without_a_group_in_moodle_share_nothing(self):
        instructor, _ = self.course(SMALL + "teams: true\n", 1, "--jobs", "0")
        links = table(self.site.command("import", SOURCE / "tests/online/ungrouped-worksheet.csv").stdout)
        people = {key.partition("@")[0]: Client(self.site, row["link"]) for key, row in links.items()}
        for sender, other, status in ("solo", "solo2", 404), ("ana", "bia", 200):
            self.assertEqual(people[other].ask(f"/api/v1/submissions/{people[sender].submit(RIGHT)}").status, status)

        roster = "id,name,team\n" + "".join(f"n{i},New {i},waiting\n" for i in range(6))
        page = instructor.post("/roster", files=[("roster", "r.csv", roster.encode())], status=200)
        self.assertIn('"waiting" would have 6 members', page)
        seen = {"seen": hidden(page, "seen"), "file_name": "r.csv", "confirm": hidden(page, "confirm")}
        self.assertIn("Confirm the teams", instructor.post("/roster", seen, status=400))
        self.assertNotIn("New 0", instructor.text("/people"))
        instructor.post("/roster", {**seen, "confirm_teams": "on"})
        self.assertIn("New 0", instructor.text("/people"))

    def test_a_new_assignment_is_a_draft_until_it_is_published(self):
        instructor, learner = self.course(SMALL, 1, "--jobs", "0")

        def seen():
            return [one["name"] for one in learner.api("assignments")["assignments"]]

        self.assertIn("This is a draft", instructor.post("/new-assignment", {"name": "tp", "builtin": "stones", "yaml": SMALL}))
        for edits in {"title": "Soon"}, {"yaml": SMALL + RUBRIC}:
            instructor.post("/assignments/tp/edit", edits)
            self.assertEqual(seen(), ["stones"])
        self.assertNotIn("This is a draft", instructor.post("/assignments/tp/publish"))
        instructor.post("/assignments/tp/edit", {"yaml": SMALL})
        self.assertEqual(seen(), ["stones", "tp"])

    def test_editing_keeps_the_tests_and_what_was_not_changed(self):
        instructor, learner = self.course(SMALL + "deadline: 2099-01-01 10:00:30 America/Sao_Paulo\ntitle: First\n", 1)
        number = learner.result(learner.submit(RIGHT))["id"]
        tests = learner.result(number)["report"]["tests_hash"]
        edit = "/assignments/stones/edit"
        yaml = shown_yaml(instructor.text(edit))
        self.assertEqual(yaml + "\n", SMALL)
        yaml += "\n"
        page = instructor.post(edit, {"yaml": yaml.replace("\n", "\r\n"), "statement": "*Do* it"}, [("statement_file", "s.pdf", PDF)])
        self.assertRegex(page, "(?s)<h1>First.*<em>Do</em>")
        Tab(instructor, edit).confirm({"yaml": yaml + RUBRIC + "title: Second\n"})
        self.assertIn("10:00 (UTC-03:00)", learner.text("/"))
        self.assertEqual(learner.api("assignments")["assignments"][0]["due"], "2099-01-01T13:00:30Z")
        self.assertIn("Second", learner.text("/"))
        self.assertEqual(learner.page("/assignments/stones/statement.pdf"), PDF)
        self.assertEqual(self.site.sql("SELECT count(*) FROM jobs UNION ALL SELECT count(*) FROM results"), ["0", "1"])
        self.assertIn("may change: Example 1", Tab(instructor, edit).confirm({"yaml": yaml + "limits: {time: 3s}\n"}))
        self.assertEqual(learner.result(number)["report"]["tests_hash"], tests)
        self.assertEqual(self.site.sql("SELECT count(*) FROM results"), ["2"])

    def test_editing_what_the_first_release_stored(self):
        campus = self.campus()
        shutil.copy(SOURCE / "tests/server/format-1.backup", campus.home / "old")
        campus.command("restore", "old")
        instructor = Client(campus, campus.command("link", "tutor", "--instructor").stdout)
        campus.serve("--jobs", "0")
        before = campus.sql("SELECT hex(tests), (SELECT count(*) FROM jobs) FROM test_sets")
        self.assertIn("<h1>Renamed", instructor.post("/assignments/exemplo/edit", {"title": "Renamed", "yaml": ""}))
        self.assertTrue(campus.sql("SELECT hex(tests), (SELECT count(*) FROM jobs) FROM test_sets") == before)

    def test_an_assignment_from_a_folder_or_an_archive(self):
        instructor, learner = self.course(SMALL, 1)
        problem = SOURCE / "testsets/problems/interval-queries"
        files = {f"tp/{path.name}": path.read_bytes() for path in problem.iterdir()}
        good = files["tp/assignment.yaml"].decode()
        broken = {**files, "tp/assignment.yaml": b"limits: {time: soon}\n" + good.encode(), "tp/s.pdf": PDF}
        page = instructor.post("/new-assignment", {"name": "own"}, [("folder", *one) for one in broken.items()], 400)
        self.assertRegex(page, r'saved: assignment.yaml:\d+: ')
        self.assertIn('<div class="bad"><span>', page)
        instructor.post("/new-assignment", {"name": "own", "yaml": good + "statement: s.pdf\n", "kept": hidden(page, "kept")})
        instructor.post("/assignments/own/publish")
        self.assertEqual(learner.result(learner.submit(files["tp/right.py"], "a.py", "own"))["score"], 100)
        self.assertEqual(learner.page("/assignments/own/statement.pdf"), PDF)

        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr("tp/mine.yml", SMALL + "name: zipped\nstatement: doc/s.pdf\n")
            archive.writestr("tp/doc/s.pdf", PDF)
        instructor.post("/new-assignment", files=[("files", "tp.zip", packed.getvalue())])
        self.assertEqual(instructor.page("/assignments/zipped/statement.pdf"), PDF)
        self.assertNotIn("zipped", instructor.post("/assignments/zipped/remove"))

    def test_each_built_in_can_be_chosen_and_added_to(self):
        instructor, _ = self.course(SMALL, 1, "--jobs", "0")
        names = re.findall(r'<option value="([-a-z]+)"[^>]*>\1: ', instructor.text("/new-assignment"))
        self.assertEqual(set(names), {path.stem for path in (SOURCE / "testsets/assignments").iterdir()})
        for name, yaml in ("one", ""), ("two", RUBRIC):
            self.assertIn("notes", instructor.post("/new-assignment", {"name": name, "builtin": "melodies", "yaml": yaml}))

    def test_an_uploaded_assignment_names_no_file_of_the_server(self):
        instructor, _ = self.course(SMALL, 1, "--jobs", "0")
        secret = self.site.home / "secret.txt"
        secret.write_text("1\nab ab\n")
        for path in secret, f"../../..{secret}":
            for yaml in (
                "statement: {}", "starter: [{}]", "groups: {{own: {{weight: 1, files: [{}]}}}}",
                "sample: {{input: {0}, output: {0}}}", "task: {{generator: {0}, solution: {0}}}",
            ):
                page = instructor.post("/new-assignment", {"name": "x", "yaml": yaml.format(path)}, status=400)
                self.assertIn("is not among the assignment's files", page)
        tools = f"program: {{tools: [{self.site.home}]}}"
        self.assertIn("below /opt", instructor.post("/new-assignment", {"name": "x", "yaml": tools}, status=400))
        self.assertIn("cannot be a file", instructor.post("/new-assignment", files=[("folder", "../x.yaml", b"")], status=400))

    def test_people_are_previewed_dropped_and_taken_back(self):
        instructor, learner = self.course(SMALL, 1)
        learner.result(learner.submit(RIGHT))
        roster = "id;nome;papel\r\ns1;Example 1;\r\nm1;Exemplo Três;monitor\r\n".encode("utf-16")
        page = instructor.post("/roster", files=[("roster", "turma.csv", roster)], status=200)
        self.assertIn("Exemplo Três", page)
        self.assertNotIn("Exemplo Três", instructor.text("/people"))
        page = instructor.post("/roster", {"seen": hidden(page, "seen"), "file_name": "turma.csv", "confirm": hidden(page, "confirm")})
        self.assertIn("Gradebook", Client(self.site, re.search(r'"command">(.*?)<', page)[1]).text("/"))

        self.assertIn("from 100 to no grade", Tab(instructor, "/people/s1").confirm({"change": "drop"}))
        self.assertEqual((learner.ask("/api/v1/submissions").status, self.grades(instructor)), (401, {}))
        tab = Tab(instructor, "/people/s1")
        tab.send({"change": "return"}, status=200)
        page = tab.send()
        self.assertIn("100 / 100", Client(self.site, re.search(r'"command">(.*?)<', page)[1]).text("/"))
        self.assertIn("another instructor", instructor.post("/people/instructor", {"change": "drop"}, status=400))

        (self.site.home / "backup").write_bytes(instructor.page("/backup"))
        self.site.storage = ["--data", "restored"]
        self.site.command("restore", "backup")
        self.assertEqual(table(self.site.command("grades", "stones").stdout)["s1"]["score"], "100")

    def test_a_worksheet_finds_an_id_that_lost_its_zeros_and_a_wrong_one_stays_on_its_form(self):
        instructor, _ = self.course(SMALL, 1, "--jobs", "0")
        instructor.post("/people", {"id": "0071", "name": "Example Zero", "role": "student"})
        instructor.post("/assignments/stones/students/0071", {"score": "80", "note": "Oral exam"})
        fill = "/assignments/stones/worksheet"
        sheet = b"Identifier,Full name,ID number,Grade\nParticipant 9,Example Zero,71,\n"
        self.assertIn("Example Zero,71,80", unquote(instructor.post(fill, files=[("worksheet", "w.csv", sheet)], status=200)))
        self.assertRegex(instructor.post(fill, files=[("worksheet", "w.csv", b"junk")], status=400), '(?s)role="alert".*Fill it in')

    def test_the_first_link_goes_to_no_log(self):
        campus = self.campus()
        server = campus.serve("--jobs", "0")
        eventually(lambda: "no instructor yet" in campus.log)
        server.terminate()
        self.assertNotIn("sign-in", server.stdout.read() + campus.log)
        self.assertEqual(campus.sql("SELECT count(*) FROM people"), ["0"])
