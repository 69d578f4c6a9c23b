"""A course from the first command to the gradebook."""
import csv
import io
import json
import re
import resource
import shutil
import socket
import subprocess
import tarfile
import time
import zipfile

from campus import BIN, ENVIRONMENT, NO_LAPS, PASSWORD, RIGHT, SMALL, SOURCE, Client, form, student, table
from case import Case


def tarball(*members):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        for name, kind, content in members:
            info = tarfile.TarInfo(name)
            info.type = kind
            info.linkname, info.size = (content, 0) if kind == tarfile.SYMTYPE else ("", len(content))
            archive.addfile(info, io.BytesIO(content) if info.size else None)
    return packed.getvalue()


class Workflow(Case):
    def course(self, postgres):
        campus = self.campus(postgres)
        server = campus.serve("--jobs", "0")
        self.assertEqual(Client(campus, "").ask("/healthz").status, 200)
        campus.add(SMALL + "seed: 5\ndeadline: 2099-01-01 America/Sao_Paulo\n")
        instructor, first, second, _ = campus.enrol(3)
        right, wrong = first.submit(RIGHT, "solução.c"), second.submit(NO_LAPS)
        self.assertEqual(table(campus.command("grades", "stones", status=3).stdout)["s1"]["verdict"], "pending")

        # They were uploaded before this deadline, and are graded after it.
        due = second.api(f"submissions/{wrong}")["received"]
        campus.add(SMALL + f"deadline: {due}\nlate: 25%\n", "--replace")
        worker = campus.start("worker", "--jobs", "2")
        self.assertEqual(first.result(right)["final_score"], 100)
        found = second.result(wrong)
        self.assertEqual(found["report"]["strategies"][0]["counterexamples"][0]["input"], "1\naa a\n")
        self.assertEqual((found["late_percent"], found["report"]["seed"]), (0, None))
        time.sleep(1)
        late = second.result(second.submit(RIGHT))
        self.assertEqual((late["score"], late["final_score"]), (100, 75))

        grades = table(instructor.page("/assignments/stones/grades.csv").decode())
        self.assertEqual(grades, table(campus.command("grades", "stones").stdout))
        self.assertEqual([(row["score"], row["verdict"]) for row in grades.values()][::2], [("100", "accepted"), ("", "missing")])

        # With the seed, `pedra grade` makes the same tests and gives the same scores.
        report = instructor.result(right)["report"]
        self.assertNotEqual(report["seed"], "5")
        (campus.home / "sources.zip").write_bytes(instructor.page("/assignments/stones/sources.zip"))
        self.assertEqual(zipfile.ZipFile(campus.home / "sources.zip").read("s1/solução.c"), RIGHT)
        subprocess.run(
            [BIN / "pedra", "grade", "sources.zip", "-o", "out", "--assignment", "a.yaml", "--seed", report["seed"]],
            cwd=campus.home, check=True,
        )
        offline = table((campus.home / "out/grades.csv").read_text())
        self.assertEqual({key: row["score"] for key, row in offline.items()}, {key: grades[key]["strategy_1"] for key in ("s1", "s2")})
        self.assertEqual(json.loads((campus.home / "out/class.json").read_text())["tests_hash"], report["tests_hash"])

        # A worker that is running takes up new settings.
        self.assertIn("graded again: 3.", campus.add(SMALL + "groups: {laps: 0, combined: 0}\n", "--replace").replace("\n", " "))
        self.assertNotIn("laps", [group["name"] for group in second.result(wrong)["report"]["strategies"][0]["groups"]])

        instructor.enter("/", {"id": PASSWORD, "password": "instructor"})  # in each other's fields
        instructor.enter("/", {"id": "instructor", "password": PASSWORD})
        campus.command("backup", "backup")
        campus.command("revoke", "s2")
        self.assertEqual(second.ask("/api/v1/submissions").status, 401)
        self.assertEqual((campus.stop(worker), campus.stop(server)), (0, 0))
        for secret in (first.token, second.token, instructor.token, instructor.cookie[6:], PASSWORD):
            self.assertNotIn(secret, campus.log)
            self.assertNotIn(secret.encode(), (campus.home / "backup").read_bytes())

        campus.storage = ["--data", "restored"]
        self.assertIn("pedra-server link instructor --instructor", " ".join(campus.command("restore", "backup").stdout.split()))
        campus.serve()
        self.assertEqual([instructor.ask(path).status for path in ("/people", "/api/v1/assignments")], [401, 401])
        self.assertEqual(instructor.enter("/", {"id": "instructor", "password": PASSWORD}).status, 400)
        self.assertIn("Example 1", Client(campus, campus.command("link", "instructor", "--instructor").stdout).text("/people"))
        self.assertEqual(second.ask(f"/api/v1/submissions/{wrong}/file").data, NO_LAPS)
        self.assertEqual(first.result(right)["score"], 100)

    def test_course_on_sqlite(self):
        self.course(postgres=False)

    def test_course_on_postgres(self):
        self.course(postgres=True)

    def test_archives_as_check_reads_them(self):
        campus = self.campus()
        campus.add(SMALL, "--seed", "1")
        instructor, _ = campus.enrol(1)
        campus.serve()
        sound = tarball(
            ("tp 3/src/três.c", tarfile.REGTYPE, RIGHT), ("tp 3/obj", tarfile.DIRTYPE, b""),
            ("tp 3/make.sh", tarfile.REGTYPE, b"#!/bin/sh\ncc link.c -o obj/tp3 && cp obj/tp3 .\n"),
            ("tp 3/link.c", tarfile.SYMTYPE, "src/três.c"), ("tp 3/Makefile", tarfile.REGTYPE, b"tp3:\n\t./make.sh\n"),
        )
        for name, content, verdict in (
            ("-a.tar.gz", sound, "accepted"), ("cut.tar.gz", sound[:200], "build_error"), ("a.pdf", b"%PDF", "build_error"),
            ("out.tar.gz", tarball(("../a.c", tarfile.REGTYPE, RIGHT)), "build_error"),
            ("link.tar.gz", tarball(("a.c", tarfile.SYMTYPE, "/etc/passwd")), "build_error"),
        ):
            (campus.home / name).write_bytes(content)
            local = subprocess.run(
                [BIN / "pedra", "check", "./" + name, "--assignment", "a.yaml", "--json", "-"],
                cwd=campus.home, env=ENVIRONMENT, capture_output=True,
            )
            online = instructor.result(instructor.submit(content, name))["report"]
            self.assertEqual(online["verdict"], verdict, online["message"])
            for field in ("score", "message", "notes", "deviations", "submission_hash"):
                self.assertEqual(online[field], json.loads(local.stdout)[field], (name, field))

    def test_other_tasks_need_only_what_is_stored(self):
        campus = self.campus()
        problems = SOURCE / "testsets" / "problems"
        for name in ("interval-queries", "prose"):
            copy = shutil.copytree(problems / name, campus.home / name)
            if name == "prose":
                with open(copy / "assignment.yaml", "a") as file:
                    file.write("groups: {combined: 0, many-patterns: 0, limits: 0, overlaps: 0}\n")
            campus.command("add", f"{name}/assignment.yaml")
            shutil.rmtree(copy)
        _, learner = campus.enrol(1)
        campus.serve()
        self.assertIn(b"==&gt; padroes.txt &lt;==", learner.page("/assignments/prose"))
        for name, program, verdict in (
            ("interval-queries", "right.py", "accepted"), ("interval-queries", "wrong.py", "wrong_answer"),
            ("prose", "wrong.py", "wrong_answer"),
        ):
            report = learner.result(learner.submit((problems / name / program).read_bytes(), "a.py", name))["report"]
            self.assertEqual(report["verdict"], verdict, report["message"])
            self.assertEqual(bool(report["strategies"][0]["counterexamples"]), verdict != "accepted")

    def test_moodle_worksheet(self):
        """Its numbers differ from one Moodle assignment to the next."""
        campus = self.campus()
        campus.add()
        sheet = 'Identificador,Nome completo,Endereço de email,Nota,Nota máxima\nParticipante{},Exemplo Um,um@example.edu,,"10,00"\n'
        (campus.home / "tp1.csv").write_text(sheet.format(11))
        (campus.home / "tp2.csv").write_text(sheet.format(22) + "Participante11,Exemplo Dois,dois@example.edu,,10\n")
        campus.command("import", "tp1.csv", "-o", "links.csv", "--url", "https://pedra.example.edu/")
        self.assertEqual((campus.home / "links.csv").stat().st_mode & 0o777, 0o600)
        links = table((campus.home / "links.csv").read_text())
        self.assertRegex(links["instructor"]["link"], r"^https://pedra\.example\.edu/sign-in/[0-9a-f]{48}$")
        campus.command("import", "tp2.csv", "-o", "links.csv", status=2)
        self.assertEqual(list(table(campus.command("import", "tp2.csv").stdout)), ["dois@example.edu"])
        campus.serve()
        client = Client(campus, links["um@example.edu"]["link"])
        client.result(client.submit(RIGHT))
        filled = campus.command("grades", "stones", "--worksheet", "tp2.csv").stdout.splitlines()
        self.assertEqual([row[3] for row in csv.reader(filled)], ["Nota", "10", ""])
        (campus.home / "other.csv").write_text("Identifier,Full name,Grade\nParticipant 1,Somebody Else,\n")
        self.assertIn("no row has", campus.command("grades", "stones", "--worksheet", "other.csv", status=2).stderr)

    def test_files_of_grades_and_links_are_private(self):
        campus = self.campus()
        campus.how["umask"] = 0o022
        campus.add()
        campus.enrol(1)
        (campus.home / "earlier.csv").touch(0o644)
        for name in "new.csv", "earlier.csv":
            campus.command("grades", "stones", "-o", name)
        campus.command("backup", "backup")
        script = '"$0" grades stones --data data > grades; "$0" link s1 --data data > link; "$0" import roster.csv --data data > links'
        subprocess.run(["sh", "-ec", script, campus.program], check=True, **campus.how)
        for name in "new.csv", "earlier.csv", "backup", "grades", "link", "links", "data/pedra.sqlite":
            self.assertEqual((campus.home / name).stat().st_mode & 0o777, 0o600, name)

    def test_the_stored_address_keeps_the_cookie_secure(self):
        for command in "serve", "link":
            campus = self.campus()
            address = ["--url", "https://pedra.example.edu"]
            if command == "serve":
                campus.stop(campus.serve("--jobs", "0", *address))
            link = campus.command("link", "tutor", "--instructor", *(address if command == "link" else [])).stdout
            campus.serve("--jobs", "0")
            self.assertTrue(link.startswith("https://pedra.example.edu/"))
            self.assertRegex(Client(campus, link).accept().headers["Set-Cookie"], "^__Host-pedra=.*; Secure$")

    def test_an_import_asks_about_a_large_team_and_refuses_another_sections_ids(self):
        campus = self.campus()
        roster = campus.home / "roster.csv"
        roster.write_text("id,name,team\n" + "".join(f"{i},Example {i},{team}\n" for i, team in enumerate("aaxxxxx--")))
        self.assertIn('"x" would have 5 members', campus.command("import", "roster.csv", "-o", "links.csv", status=2).stderr)
        self.assertEqual((campus.sql("SELECT count(*) FROM people"), (campus.home / "links.csv").exists()), (["0"], False))
        self.assertIn('no team: "-"', campus.command("import", "roster.csv", "--confirm-teams").stderr)
        roster.write_text("id,name\n1,Another One\n2,Another Two\n")
        self.assertRegex(campus.command("import", "roster.csv", status=2).stderr, "(?s)row 2: the id 1.*row.3: the id 2")
        self.assertEqual(campus.sql("SELECT name, team FROM people WHERE login = '2'"), ["Example 2|x"])

    def test_mistakes(self):
        campus = self.campus()
        for words in (["backup", "b"], ["worker"], ["link", "s1"]):
            self.assertIn("holds no Pedra database", campus.command(*words, status=2).stderr)
        self.assertFalse((campus.home / "data").exists())
        campus.add()
        _, first = campus.enrol(1)
        campus.serve("--jobs", "0")
        for cause, *words in (
            ("--replace", "add", "a.yaml"), ("has the id \"s1\"", "link", "example 1"), ("a student's id", "link", "s1", "--instructor"),
            ("in use", "serve", "--port", str(campus.port)), ("without a path", "serve", "--url", "https://example.edu/pedra"),
            ("real sandbox", "serve", "--sandbox", "none"), ("real sandbox", "worker", "--sandbox", "none"),
            ("There are: stones", "grades", "stone"), ("either", "remove"),
            ("not a backup", "restore", "a.yaml"),
        ):
            self.assertIn(cause, campus.command(*words, status=2).stderr)
        renewed = Client(campus, campus.command("link", "s1").stdout)
        self.assertEqual([one.ask("/api/v1/assignments").status for one in (first, renewed)], [401, 200])
        self.assertIn(b"The class", Client(campus, campus.command("link", "tutor", "--instructor").stdout).page("/"))
        campus.command("remove", "--assignment", "stones")
        self.assertEqual(renewed.api("assignments"), {"assignments": []})
        campus.command("remove", "--person", "s1")
        self.assertEqual(renewed.ask("/api/v1/assignments").status, 401)
        for address, status in (("postgresql://u:hunter2%zz@/x", 2), (f"postgresql://u:hunter2@/x?host={campus.home}".replace(" ", "%20"), 3)):
            campus.storage = ["--database", address]
            self.assertNotIn("hunter2", campus.command("worker", status=status).stderr)

    def test_limits(self):
        campus = self.campus()
        campus.add()
        _, first, second = campus.enrol(2)
        campus.serve("--jobs", "0")
        slow = self.entered(socket.create_connection(("127.0.0.1", campus.port), timeout=60))
        slow.sendall(b"GET / HTTP/1.1\r\nHost")

        def send(client, content):
            return client.ask("/api/v1/submissions", *form({"assignment": "stones"}, "a.c", content))

        self.assertEqual(send(first, bytes(20 << 20)).status, 201)
        self.assertIn(b"limit of 20 MiB", send(first, bytes(21 << 20)).data)
        self.assertEqual(first.ask("/", headers={"A": "a" * 17000}).status, 431)
        refused = next(answer for _ in range(100) if (answer := send(first, b"x")).status != 201)
        self.assertEqual(refused.status, 429)
        self.assertIn(int(refused.headers["Retry-After"]), range(1, 7))
        self.assertEqual(send(second, b"x").status, 201)
        self.assertIn(429, (first.ask("/api/v1/submissions/0").status for _ in range(5000)))
        self.assertTrue(slow.recv(100).startswith(b"HTTP/1.1 408"))

    def test_full_and_stopping(self):
        campus = self.campus()
        campus.add()
        _, client = campus.enrol(1)
        campus.how["preexec_fn"] = lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (103, 103))  # room for three
        server = campus.serve("--jobs", "0")
        guests = [self.entered(socket.create_connection(("127.0.0.1", campus.port), timeout=60)) for _ in range(4)]
        self.assertIn(b"The server is full", guests[3].recv(1000))
        head = f"Authorization: Bearer {client.token}\r\nContent-Length: 9\r\nExpect: 100-continue\r\n\r\n"
        guests[0].sendall(b"POST /api/v1/submissions HTTP/1.1\r\n" + head.encode())
        self.assertIn(b"100 Continue", guests[0].recv(1000))
        self.assertEqual(campus.stop(server), 0)
        self.assertTrue(guests[0].recv(1000).startswith(b"HTTP/1.1 503"))

    def test_documented_curl(self):
        """Every example of the API's page, in order."""
        campus = self.campus()
        campus.add()
        instructor, _ = campus.enrol(1)
        campus.serve()
        with zipfile.ZipFile(campus.home / "tp3.zip", "w") as archive:
            archive.writestr("tp3.c", RIGHT)
        script = "".join(re.findall(r"```sh\n(.*?)```", (SOURCE / "docs/api.md").read_text(), re.S))
        script = script.replace("https://pedra.example.edu", campus.url).replace("YOUR-TOKEN", instructor.token)
        done = subprocess.run(["bash", "-ec", script], cwd=campus.home, capture_output=True, text=True, timeout=120)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertIn('"verdict": "accepted"', done.stdout)
        self.assertNotIn('"error"', done.stdout)

    def prying(self, tier):
        """As the server's own user, a program tries the database, the socket and the server's port."""
        campus = self.campus(user=54321)
        campus.add(SMALL)
        _, client = campus.enrol(1)
        if subprocess.run([BIN / "pedra", "check", SOURCE / "testsets/examples/example-right", "--sandbox", tier]).returncode:
            self.lacking(f"the {tier} tier does not work here")
        campus.serve("--sandbox", tier, "--jobs", "1")
        door = self.entered(socket.socket(socket.AF_UNIX))
        door.bind(str(campus.home / "socket"))
        (campus.home / "socket").chmod(0o777)
        door.listen()
        database = campus.home / "data/pedra.sqlite"
        source = b"#include <sys/socket.h>\n#include <sys/un.h>\n#include <arpa/inet.h>\n" + student(
            f'START struct sockaddr_un door = {{AF_UNIX, "{campus.home}/socket"}};'
            f"struct sockaddr_in site = {{AF_INET, htons({campus.port}), {{htonl(INADDR_LOOPBACK)}}}};"
            f'if (fopen("{database}", "r") || fopen("{database}-wal", "a") || fopen("{database}.new", "w")'
            "|| !connect(socket(AF_UNIX, SOCK_STREAM, 0), (void *)&door, sizeof door)"
            "|| !connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&site, sizeof site)) return 9"
        )
        report = client.result(client.submit(source))["report"]
        self.assertEqual((report["verdict"], report["sandbox"]), ("accepted", tier))
        self.assertEqual(client.result(client.submit(f'#include "{database}"\n'.encode()))["verdict"], "build_error")

        # Tools that hold the data folder would show it.
        campus.add(SMALL.replace("[1]", "[1], tools: [.]") + "name: open\n")
        report = client.result(client.submit(source, assignment="open"))["report"]
        self.assertEqual((report["verdict"], report["score"]), ("judge_error", None))
        self.assertIn("could read the database", report["message"])

    def test_prying_in_namespaces(self):
        self.prying("namespaces")

    def test_prying_in_landlock(self):
        self.prying("landlock")
