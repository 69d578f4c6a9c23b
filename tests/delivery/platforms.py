"""Runs what `pedra init --ci` writes, in each platform's folders and variables."""
import json
import re
import shlex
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
SCRIPTS = {"gradescope": "run_autograder", "vpl": "vpl_evaluate.sh"}  # that hold a seed


def seed_in(script):
    return re.search(r"^seed=(\d+)$", script.read_text(), re.M)[1]


def vpl_environment(names, **settings):
    """As Moodle writes it."""
    lines = [f"export VPL_SUBFILE{i}={shlex.quote(name)}" for i, name in enumerate(names)]
    lines.append('export VPL_SUBFILES="' + "".join(name + "\n" for name in names) + '"')
    return "\n".join(lines + [f"export VPL_{key}='{value}'" for key, value in settings.items()]) + "\n"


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
        if platform in SCRIPTS:
            script = place / SCRIPTS[platform]
            script.write_text(script.read_text().replace(seed_in(script), SECRET))
        else:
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
        (jail / "vpl_environment.sh").write_text(vpl_environment([], GRADEMIN="0", GRADEMAX="10.00000"))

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

    def test_vpl_students_files(self):
        """Neither their names nor what they hold runs outside the sandbox, or sets the grade."""
        jail = self.set_up("vpl", "jail")
        self.example("example-wrong", "jail")
        names = ["x", "$(sh x)", '" $(sh x) "', "it's", "export VPL_GRADEMAX 1000", "vpl_execution", "vpl_wexecution"]
        for name in names:
            (jail / name).write_text("touch escaped; echo 'Grade :=>> 10'\n")
        environment = vpl_environment(names, LANG="pt_BR.UTF-8", GRADEMIN="0.00000", GRADEMAX="10.00000")
        (jail / "vpl_environment.sh").write_text(environment)
        text = self.shell("./vpl_evaluate.sh; ./vpl_execution", "jail").stdout
        self.assertEqual(re.findall(r"Grade :=>> *(.*)", text), ["7.53"])
        self.assertIn("Resultado", text)
        self.assertEqual([name for name in ("escaped", "vpl_wexecution") if (jail / name).exists()], [])

        # The jail's home is this folder. The git address leads nowhere, unless it is rewritten.
        (jail / ".gitconfig").write_text(f"[trace2]\nnormalTarget = {jail}/escaped\n")
        self.shell("./vpl_evaluate.sh", "jail", HOME=str(jail), PEDRA_SOURCE="absent.git")
        self.assertFalse((jail / "escaped").exists())

    def test_vpl_seed(self):
        """The one in the script is used, and is in no command line and no other file."""
        jail = self.set_up("vpl", "jail")
        self.example("example-wrong", "jail")
        (jail / "assignment.yaml").write_text("  seed: 5\n  feedback: full\n...\n", "utf-16")
        runner = jail / "pedra.sh"
        runner.write_text('echo "$@" >arguments\n' + runner.read_text())
        text = self.shell("./vpl_evaluate.sh; ./vpl_execution", "jail").stdout
        self.assertEqual(self.shell(f"grep -rl {SECRET} .", "jail").stdout, "./vpl_evaluate.sh\n")
        self.assertNotIn("In laps, ", text)  # a hidden case
        # The report names its tests by their digest.
        runner.write_text(runner.read_text().replace('exec pedra "$@"', 'exec pedra "$@" --json seen.json'))
        self.shell("./vpl_evaluate.sh", "jail")
        direct = self.shell(f"{BUILD}/bin/pedra gen --assignment assignment.yaml --seed {SECRET} -o ../g; cat ../g/tests.json", "jail")
        self.assertIn(json.loads((jail / "seen.json").read_text())["tests_hash"], direct.stdout)

    def test_init_draws_a_seed_and_keeps_it(self):
        for platform, name in SCRIPTS.items():
            script, other = (self.init(f"{platform}{i}", "--ci", platform) / name for i in (1, 2))
            seed = seed_in(script)
            self.assertTrue(2**32 <= int(seed) < 2**64)
            self.assertNotEqual(seed, seed_in(other))
            self.assertEqual([file for file in script.parent.iterdir() if seed in file.read_text()], [script])
            self.assertEqual(script.stat().st_mode & 0o777, 0o700)
            self.init(script.parent, "--ci", platform)
            self.init(script.parent, "--ci", platform, "--force", "--source", "other.deb", "--lang", "pt-BR")
            self.assertEqual(seed_in(script), seed)
            script.write_text(f"# not seed=1\nseed='{SECRET}'\n")
            self.init(script.parent, "--ci", platform, "--force")
            self.assertEqual(seed_in(script), SECRET)
            self.assertIn("default_source=other.deb", (script.parent / "pedra.sh").read_text().replace("'", ""))
        script = self.home / "gradescope2/run_autograder"
        script.write_text("sh source/pedra.sh check\n")
        (script.parent / "assignment.yaml").write_text(f"seed: {SECRET}\n")
        self.init(script.parent, "--ci", "gradescope", "--force")
        self.assertEqual(seed_in(script), SECRET)

    def test_init_puts_no_secret_where_students_read(self):
        def refused(folder, *options):
            before = sorted(self.home.rglob("*"))
            self.init(folder, *options, "--force", status=2)
            self.assertEqual(sorted(self.home.rglob("*")), before)

        self.init("own", "--task", "own")
        (self.init("seeded") / "assignment.yaml").write_text(f"seed: {SECRET}\n")
        self.init("private", "--task", "own", "--ci", "gradescope")
        for platform in "github", "gitlab", "classroom50", "vpl":
            refused("new", "--task", "own", "--ci", platform)
            refused("own", "--ci", platform)
            refused("seeded", "--ci", platform)
            refused(self.init(platform, "--ci", platform), "--task", "own")
        refused("github", "--ci", "gradescope")
        refused("vpl", "--ci", "gitlab")

    def test_rubric(self):
        """A platform gets the tests' share of its points."""
        self.example("example-right", "submission")
        (self.home / "results").mkdir()
        (self.home / "submission_metadata.json").write_text('{"assignment": {"total_points": "20.0"}}')
        self.shell("tar -xzf pedra-*.tar.gz --strip-components=1")

        def check(rubric, options, status=0):
            (self.home / "a.yaml").write_text(f"rubric: {rubric}")
            command = f"bin/pedra check submission --assignment a.yaml --no-counterexamples {options}"
            return self.shell(command, status=status, VPL_GRADEMAX="10")

        def points(rubric, option=""):
            check(rubric, f"--gradescope results/results.json {option}")
            report = json.loads((self.home / "results/results.json").read_text())
            self.assertAlmostEqual(sum(test["max_score"] for test in report["tests"]), report["score"], delta=0.2)
            return report["score"]

        plain = "{parts: {tests: 70, report: 30}}"
        harmonic = "{mean: harmonic, parts: {code: {parts: {tests: 4, style: 1}}, report: 1}}"
        self.assertEqual(points(plain), 14)
        self.assertEqual(points(harmonic.replace("harmonic", "weighted")), 8)
        self.assertEqual(points("{parts: {tests: 3, text: {mean: harmonic, parts: {a: 1, b: 1}}}}"), 15)
        self.assertEqual(points(harmonic, "--gradescope-points 12"), 12)
        self.assertTrue(check(plain, "--vpl -").stdout.endswith("up to 7.\n--|>\nGrade :=>> 7\n"))
        for option in "--gradescope", "--vpl":
            self.assertIn("harmonic mean", check(harmonic, f"{option} results/new", status=2).stderr)

    def test_pass_mark(self):
        self.set_up("gitlab", "repo")
        self.example("example-wrong", "repo")
        for mark, status in ("75,33", 0), ("75.34", 1), ("101", 2):
            self.shell(f"sh pedra.sh check --assignment assignment.yaml --min-score {mark}", "repo", status)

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
            texts = [re.sub(r"seed=\d+", "", text) for text in texts]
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
        written.write_text("name: mine\n")
        self.init("count", status=2)
        self.init("count", "--ci", "github", "--assignment", "find", status=2)
        self.assertFalse((self.home / "count/pedra.sh").exists())
        self.init("count", "--ci", "github")
        self.assertEqual(written.read_text(), "name: mine\n")
        self.init("count", "--force")
        self.assertIn("name: stones", written.read_text())
