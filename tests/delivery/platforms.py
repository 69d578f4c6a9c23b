"""Runs what `pedra init --ci` writes, in each platform's folders and variables."""
import json
import re
import shutil
import subprocess
import xml.etree.ElementTree as xml

import yaml

from workplace import BUILD, SOURCE, Workplace

FORGERIES = [
    "::error file=forged::forged",
    "##[error]forged",
    "Grade :=>> 99",
    "--|>",
    "</failure></pre><img src=forged> [link](forged) ]]>",
]
# A build that fails after it has printed its environment and all of those.
HOSTILE_MAKEFILE = "all:\n\t@env; cat forgeries ../assignment.yaml assignment.yaml; cc a.c\n"
SECRET = "8306418219"
# A default VPL's hard limits. It watches resident memory, which is less strict than this.
JAIL = f"prlimit --fsize={2**26} --nproc=200 --cpu=60 --as={2**30}"


def obeyed_commands(log):
    """The lines that GitHub's runner would act on."""
    commands, resume = [], None
    for line in log.splitlines():
        if resume:
            resume = None if line == resume else resume
        elif line.startswith("::stop-commands::"):
            resume = "::" + line.split("::")[2] + "::"
        elif line.lstrip().startswith("::") or "##[" in line:
            commands.append(line)
    assert resume is None
    return commands


class Platforms(Workplace):
    def init(self, folder, *options, status=0):
        done = subprocess.run([BUILD / "bin/pedra", "init", self.home / folder, *options], capture_output=True)
        self.assertEqual(done.returncode, status, done.stderr)
        return self.home / folder

    def set_up(self, platform, folder):
        """With the tarball beside the scripts, as an instructor would upload it."""
        place = self.init(folder, "--ci", platform, "--source", self.tarball.name)
        shutil.copy(self.tarball, place)
        with open(place / "assignment.yaml", "a") as assignment:
            assignment.write(f"seed: {SECRET}\n")
        return place

    def submit_hostile(self, folder):
        for earlier in (self.home / folder).rglob("*.c"):  # they would be built without the Makefile
            earlier.unlink()
        (self.home / folder / "Makefile").write_text(HOSTILE_MAKEFILE)
        (self.home / folder / "forgeries").write_text("\n".join(FORGERIES) + "\n")
        (self.home / folder / "a.c").write_text("\n#error 100%, ::x " + FORGERIES[1] + "\n")

    def break_the_judge(self, place):
        (place / "assignment.yaml").write_text("program: {build: no-such-compiler}")

    def test_github(self):
        repository = self.set_up("github", "repo")
        step = yaml.safe_load((repository / ".github/workflows/pedra.yml").read_text())["jobs"]["check"]["steps"][-1]

        def run(status):
            summary = self.home / "summary.md"
            summary.write_text("earlier\n\n")
            done = self.shell(
                step["run"], "repo", status, GITHUB_ACTIONS="true", GITHUB_WORKSPACE=str(repository),
                GITHUB_STEP_SUMMARY=str(summary), GITHUB_TOKEN=SECRET, PEDRA_SOURCE="",
            )
            page = self.shell("cmark-gfm --unsafe -e autolink -e table summary.md").stdout
            self.assertNotIn(SECRET, done.stdout + done.stderr + page)
            self.assertEqual([element.tag for element in xml.fromstring(f"<a>{page}</a>").iter()], ["a", "p", "h2", "pre"])
            return obeyed_commands(done.stdout + done.stderr), page

        self.example("example-crash", "repo/src")
        commands, page = run(1)
        self.assertEqual(sum(line.startswith("::error file=src/tp3.c,line=14,") for line in commands), 1)
        self.assertIn("starts to fail on texts", page)
        self.submit_hostile("repo")
        commands, page = run(1)
        self.assertEqual(commands, [
            "::error title=Pedra::the build failed: a.c:2:2: error: #error 100%25, ::x ##\\x5berror]forged.",
            "::error file=a.c,line=2,title=Pedra::#error 100%25, ::x ##\\x5berror]forged",
        ])
        self.assertIn("PATH=/usr/local/bin", page)
        self.example("example-right", "repo")
        self.assertEqual(run(0)[0], [])

    def test_gitlab(self):
        repository = self.set_up("gitlab", "repo")
        job = yaml.safe_load((repository / ".gitlab-ci.yml").read_text())["pedra"]

        def run(status):
            self.shell("\n".join(job["script"]), "repo", status, GITLAB_CI="true", CI_JOB_TOKEN=SECRET)
            return xml.parse(repository / job["artifacts"]["reports"]["junit"]).findall("testsuite/testcase")

        self.example("example-wrong", "repo")
        cases = {(case.get("classname"), case.get("name")): case.find("failure") for case in run(1)}
        self.assertEqual(len(cases), 36)
        self.assertIsNone(cases["strategy 1", "plain"])
        self.assertIn("pattern aaa, text a", cases["strategy 1", "laps"].text)
        self.submit_hostile("repo")
        text = run(1)[0].find("failure").text
        self.assertIn(FORGERIES[-1], text)
        self.assertNotIn(SECRET, text)
        self.break_the_judge(repository)
        self.assertEqual([child.tag for case in run(3) for child in case], ["error"])

    def test_classroom50(self):
        grader = self.set_up("classroom50", "class/autograders/tp3")
        result = self.example("example-wrong", "checkout") / "result.json"
        variables = {
            "CLASSROOM": "aeds3", "ASSIGNMENT": "tp3", "ASSIGNMENT_TYPE": "individual", "OWNER": "example",
            "SUBMISSION_TAG": "submit/1", "COMMIT_URL": "commit", "RELEASE_URL": "release", "REVIEW_URL": "",
        }
        command = "python3 ../class/autograders/tp3/autograder.py"
        self.shell(command, "checkout", **variables)
        report = json.loads(result.read_text())
        tests = report.pop("tests")
        self.assertRegex(report.pop("datetime"), r"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$")
        self.assertEqual(report, {
            "schema": "classroom50/result/v1", "classroom": "aeds3", "assignment": "tp3",
            "assignment_type": "individual", "owner": "example", "submission": "submit/1", "commit": "commit",
            "release": "release", "review": "commit", "score": 75, "max-score": 100,
        })
        self.assertEqual({type(item[key]) for item in tests + [report] for key in ("score", "max-score")}, {int})
        self.assertEqual(sum(not test["passed"] for test in tests), 6)
        self.assertIn("CLASSROOM", self.shell(command, "checkout", status=2).stderr)
        self.break_the_judge(grader)
        result.write_text('{"score": 100}')
        self.shell(command, "checkout", status=3, **variables)
        self.assertFalse(result.exists())

    def test_gradescope(self):
        source = self.set_up("gradescope", "autograder/source")
        root = source.parent
        (root / "results").mkdir()
        (root / "submission_metadata.json").write_text('{"assignment": {"total_points": "20.0"}}')
        shutil.copy(source / "run_autograder", root)
        self.example("example-wrong", "autograder/submission")
        self.shell("bash autograder/source/setup.sh; rm autograder/source/*.tar.gz")
        self.shell("./run_autograder", "autograder")
        report = json.loads((root / "results/results.json").read_text())
        self.assertEqual(report["score"], 15.07)
        self.assertAlmostEqual(sum(test["max_score"] for test in report["tests"]), 20, delta=0.2)
        self.assertEqual(sum(test["status"] == "failed" for test in report["tests"]), 6)
        self.assertEqual({value for key, value in report.items() if key.endswith("_format")}, {"text"})
        self.assertNotIn(SECRET, str(report))
        self.break_the_judge(source)
        self.shell("./run_autograder", "autograder", status=3)
        self.assertFalse((root / "results/results.json").exists())

    def test_vpl(self):
        jail = self.set_up("vpl", "jail")
        (jail / "vpl_environment.sh").write_text("export VPL_GRADEMIN='0'\nexport VPL_GRADEMAX='10.00000'\n")

        def grades():
            self.shell(f"{JAIL} ./vpl_evaluate.sh", "jail")
            text = self.shell("./vpl_execution", "jail").stdout
            self.assertEqual((text.count("<|--"), text.count("--|>")), (1, 1))
            self.assertNotIn(SECRET, text)
            return re.findall(r"Grade :=>> *(.*)", text)

        self.example("example-right", "jail")
        self.assertEqual(grades(), ["10"])
        (jail / "Makefile").write_text("all:\n\thead -c 100000000 /dev/zero >large\n")
        for source in jail.rglob("*.c"):
            source.unlink()
        self.assertEqual(grades(), [])
        self.assertIn("ulimit -Hf", self.shell("./vpl_execution", "jail").stdout)
        (jail / "Makefile").unlink()
        self.example("example-wrong", "jail")
        self.assertEqual(grades(), ["7.53"])
        self.submit_hostile("jail")
        self.assertEqual(grades(), ["0"])
        self.break_the_judge(jail)
        self.assertEqual(grades(), [])

    def test_vpl_seed(self):
        """The one in the script is used, and no other file that Run sends holds it."""
        jail = self.init("jail", "--ci", "vpl", "--source", self.tarball.name)
        shutil.copy(self.tarball, jail)
        self.example("example-wrong", "jail")
        script = jail / "vpl_evaluate.sh"
        usual = self.shell("./vpl_evaluate.sh; ./vpl_execution", "jail").stdout
        script.write_text(script.read_text().replace("seed=''", f"seed='{SECRET}'"))
        secret = self.shell("./vpl_evaluate.sh; ./vpl_execution", "jail").stdout
        self.assertNotEqual(*(re.search(r"In laps, (.*)", text)[1] for text in (usual, secret)))
        self.assertEqual(self.shell(f"grep -rl {SECRET} .", "jail").stdout, "./vpl_evaluate.sh\n")

    def test_pass_mark(self):
        self.set_up("gitlab", "repo")
        self.example("example-wrong", "repo")
        for mark, status in ("75,33", 0), ("75.34", 1), ("101", 2):
            self.shell(f"sh pedra.sh check --min-score {mark}", "repo", status)

    def test_missing_source(self):
        """Not getting Pedra is the judge's failure, and never looks like a verdict."""
        self.init("repo", "--ci", "github")
        self.assertIn("PEDRA_SOURCE", self.shell("sh pedra.sh check", "repo", 3).stderr)
        self.shell("sh pedra.sh check", "repo", 3, PEDRA_SOURCE="absent.tar.gz")
        self.shell("sh pedra.sh --version", "repo", PEDRA_SOURCE=f"file://{self.tarball}")

    def test_init_in_portuguese(self):
        """Every comment that is prose is translated, nothing else changes, and no translation is spare."""
        choices = [["--task", "own"]]
        choices += [["--ci", name] for name in ("github", "gitlab", "classroom50", "gradescope", "vpl")]
        choices += [["--assignment", file.stem] for file in (SOURCE / "testsets/assignments").iterdir()]
        translated = set()
        for options in choices:
            folders = [self.init(f"{options[1]}-{tag}", *options, "--lang", tag) for tag in ("en", "pt-BR")]
            texts = ["".join(f.read_text() for f in sorted(folder.rglob("*")) if f.is_file()) for folder in folders]
            for english, portuguese in zip(*(text.splitlines() for text in texts), strict=True):
                code, _, comment = english.rpartition("# ")
                if english != portuguese:
                    self.assertEqual(portuguese.rpartition("# ")[0], code)
                    translated.add(comment)
                elif "# " in english:
                    self.assertRegex(comment, r"^(\w+: |shellcheck |  pedra )")
        catalogue = (SOURCE / "judge/basics/text/comments.pt-BR.po").read_text()
        self.assertEqual(translated, set(re.findall(r'^msgid "(.+)"', catalogue, re.M)))

    def test_init(self):
        """It gives each built-in's own tests, and overwrites only when asked."""
        def tests_hash(assignment):
            subprocess.run([BUILD / "bin/pedra", "gen", "-o", self.home / "g", "--assignment", assignment], check=True)
            return json.loads((self.home / "g/tests.json").read_text())["files"]

        for name in "stones", "find", "count":
            written = self.init(name, "--assignment", name) / "assignment.yaml"
            self.assertEqual(yaml.safe_load(written.read_text())["name"], name)
            self.assertEqual(tests_hash(written), tests_hash(name))
        written.write_text(written.read_text().replace("time: 2s", "time: 0.5s"))  # one program hangs
        subprocess.run([BUILD / "bin/pedra", "verify", "--assignment", written], check=True, capture_output=True)
        written.write_text("name: mine\n")
        self.init("count", status=2)
        self.init("count", "--ci", "github", "--assignment", "find", status=2)
        self.assertFalse((self.home / "count/pedra.sh").exists())
        self.init("count", "--ci", "github")
        self.assertEqual(written.read_text(), "name: mine\n")
        self.init("count", "--force")
        self.assertIn("name: stones", written.read_text())
