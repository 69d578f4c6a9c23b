"""The manual is true: its links lead somewhere, its YAML loads and its first commands work."""
import re
import shutil
import textwrap

import yaml

from workplace import EXAMPLES, SOURCE, Workplace

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").rglob("*.md"))]
PROBLEMS = SOURCE / "testsets/problems"
FENCE = re.compile(r"^( *)```([^\n]*)\n(.*?)^\1```", re.S | re.M)


def blocks(page, kind):
    return [textwrap.dedent(text) for _, found, text in FENCE.findall(page.read_text()) if found == kind]


def prose(page):
    return FENCE.sub("", page.read_text())


def anchors(page):
    """As GitHub makes them."""
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"^#+ (.*)", prose(page), re.M)}


def commands(page):
    """Those of the blocks, and then those of the tables. `./run` is what runs this test."""
    lines = [line.partition("#")[0].strip() for text in blocks(page, "sh") for line in text.splitlines()]
    lines += re.findall(r"\| `(pedra [^`]*)` \|$", prose(page), re.M)
    return [line for line in lines if not line.startswith("./run ")]


class Manual(Workplace):
    def setUp(self):
        super().setUp()
        self.shell("mkdir .local && tar -xzf pedra-*.tar.gz --strip-components=1 -C .local")
        self.example("example-right", "tp3")
        shutil.copytree(EXAMPLES, self.home / "testsets/examples")
        for problem in "all-occurrences", "interval-queries":
            shutil.copytree(PROBLEMS / problem, self.home, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.yaml"))
        shutil.copy(PROBLEMS / "all-occurrences/right.py", self.home / "my-solution.py")
        (self.home / "z.c").write_text("#include <stdio.h>\nint main(void) { putchar(getchar()); }\n")

    def typed(self, command, status=0):
        return self.shell(command, status=status, PATH=f"{self.home}/.local/bin:/usr/bin:/bin")

    def follow(self, name):
        found = commands(SOURCE / name)
        self.assertTrue(found)
        for command in found:
            self.typed(command)

    def test_links(self):
        reached = set()
        for page in PAGES:
            for link in re.findall(r"\]\((?!https://)([^)]*)\)", prose(page)):
                with self.subTest(page=page.name, link=link):
                    path, _, anchor = link.partition("#")
                    target = (page.parent / path).resolve() if path else page
                    self.assertTrue(target.is_file())
                    if anchor:
                        self.assertIn(anchor, anchors(target))
                    reached.add(target)
        self.assertEqual(set(PAGES) - reached, set())

    def test_translations_show_the_same(self):
        translations = list((SOURCE / "docs/pt-BR").iterdir())
        self.assertEqual(len(translations), 4)
        for page in translations:
            english = SOURCE / ("" if page.name == "README.md" else "docs") / page.name
            self.assertEqual(commands(page), commands(english))
            self.assertEqual(*([yaml.safe_load(text) for text in blocks(one, "yaml")] for one in (page, english)))

    def test_yaml_loads(self):
        self.shell(r"mkdir exam && printf '1\nab acb\n' | tee exam/one.txt > exam/two.txt")
        self.shell(r"""mkdir -p data/sample data/large common sol gen old/data/secret/subtask1
            for folder in data/sample data/large old/data/secret/subtask1; do echo 1 | tee $folder/1.in >$folder/1.ans; done
            echo 'limits: {time_limit: 1}' >old/problem.yaml && python3 -m zipfile -c last-year.zip old
            echo 'int main() {}' >checker.cpp
            echo 'extern "C" int puts(const char*); int main() { puts("1"); }' | tee sol/correct.cpp gen/random.cpp >gen/max_random.cpp""")
        texts = [text for page in PAGES if page.parent.name != "pt-BR" for text in blocks(page, "yaml")]
        self.assertGreater(len(texts), 8)
        for text in texts:
            with self.subTest(text):
                (self.home / "shown.yaml").write_text(text)
                if "students" in yaml.safe_load(text):
                    self.typed("pedra grade testsets/examples -o results --no-counterexamples --overrides shown.yaml")
                elif "exercises" in yaml.safe_load(text):
                    self.typed("pedra doctor --assignment shown.yaml")
                else:
                    self.typed("rm -rf made && pedra gen -o made --assignment shown.yaml")

    def test_outputs_are_as_shown(self):
        """A line of three dots stands for any text. The profile's counts depend on the compiler."""
        shown = [text for page in PAGES if page.name != "profile.md" for text in blocks(page, "console")]
        self.assertGreater(len(shown), 4)
        for text in shown:
            command, _, output = text.removeprefix("$ ").partition("\n")
            printed = self.typed(command, status=int("example-wrong" in command)).stdout
            self.assertRegex(printed, r"(?s)\A" + ".*".join(map(re.escape, output.split("...\n"))) + r"\Z")

    def test_first_steps(self):
        self.follow("README.md")
        self.follow("docs/students.md")
        self.assertTrue((self.home / "results/index.html").is_file())
        self.assertTrue((self.home / "profile.html").is_file())

    def test_instructors_steps(self):
        shutil.make_archive(self.home / "class", "zip", EXAMPLES)
        self.follow("docs/instructors.md")
        self.assertIn("example-right,100", (self.home / "results/grades.csv").read_text())

    def test_new_assignment(self):
        (self.home / "assignment.yaml").write_text(blocks(SOURCE / "docs/new-assignment.md", "yaml")[1])
        self.follow("docs/new-assignment.md")
        self.assertEqual((self.home / "tests/sample/01/expected.out").read_text(), (self.home / "sample.out").read_text())
