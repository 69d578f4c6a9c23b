"""Searches all that a student can reach for the seed, and for cases that only that seed makes."""
import html
import re
import subprocess
from urllib.parse import urljoin

from campus import BIN, student
from case import Case

SEED = "281474976710677"
ASSIGNMENT = "matching: {max_text: 2000, max_pattern: 40}\nprogram: {strategies: [1]}\nfeedback: full\n"
ONLY_SPEED = ASSIGNMENT + (
    "name: speed\nlimits: {time: 200ms}\ngroups: {plain: 0, seam: 0, backward: 0, backward-seam: 0, laps: 0, "
    "long-patterns: 0, overlaps: 0, near-misses: 0, many-cases: 0, combined: 0}\n")

ECHOES = student(
    r'EACH printf("%s\n", text), fprintf(stderr, "%s\n", text)',
    r'PRINT n > 11 ? fprintf(out, "%s\n", text) : position ? fprintf(out, "S %d\n", position) : fprintf(out, "N\n")')
RESISTS_SHRINKING = student(
    "EACH unsigned h = 7; for (int i = 0; i < n; i++) h = h * 131 + text[i]; "
    "if (n > 30 && h % 97 == 0) puts(text), position = n + 1")
SLOW = student("EACH for (volatile long i = 0; n > 1000 && i < 60000L * n; i++) {}")


def long_words_in_tests(home, seed):
    subprocess.run([BIN / "pedra", "gen", "-o", seed, "--assignment", "a.yaml", "--seed", seed],
                   cwd=home, check=True, capture_output=True)
    words = (word for path in (home / seed).glob("*/*/entrada.txt") for word in path.read_text().split())
    return {word[:24] for word in words if len(word) >= 12}  # a message may cut one short


def all_within_reach(client, paths):
    """By address: these, and all that they lead to, in both languages."""
    found = {}
    paths = set(paths)
    while paths - found.keys():
        path = min(paths - found.keys())
        found[path] = ""
        for language in "en", "pt-BR":
            response = client.ask(f"{path}?lang={language}")
            assert response.status in (200, 403), (path, response.status)
            found[path] += html.unescape(str(response.headers) + response.data.decode())
        paths |= {urljoin(path, link) for link in re.findall(r'(?:href|action)="(/(?!sign-out)[^"#?]*)', found[path])}
    return found


class Secrecy(Case):
    def after_searching_everything(self, yaml, *programs):
        """Returns the counterexamples of each program."""
        campus = self.campus()
        campus.add(yaml, "--seed", SEED)
        instructor, learner = campus.enrol(1)
        campus.serve("--jobs", "2")
        learner.accept()
        name = learner.api("assignments")["assignments"][0]["name"]
        numbers = [learner.submit(program, assignment=name) for program in programs]

        # What a plain case has too, such as a run of one letter, tells nothing of the seed.
        hidden = long_words_in_tests(campus.home, SEED) - long_words_in_tests(campus.home, "1")
        hidden = {word for word in hidden if len(set(word)) >= 3}
        self.assertTrue(hidden)

        reports = [learner.result(number)["report"] for number in numbers]
        paths = ["/", "/gradebook", "/backup", f"/assignments/{name}/class", f"/assignments/{name}/edit"]
        paths += ["/api/v1/assignments", f"/api/v1/assignments/{name}/grades", "/api/v1/submissions"]
        paths += [f"/api/v1/submissions/{number}{below}" for number in numbers for below in ("", "/file")]
        found = all_within_reach(learner, paths)
        self.assertIn(f"/submissions/{numbers[-1]}/source", found)
        for path, text in found.items():
            self.assertEqual([word for word in (SEED, *hidden) if word in text], [], path)

        self.assertEqual(str(instructor.api(f"submissions/{numbers[0]}")["report"]["seed"]), SEED)
        self.assertTrue(all(report["score"] < 100 for report in reports))
        return [report["strategies"][0]["counterexamples"] for report in reports]

    def test_programs_that_echo_their_input_or_resist_shrinking(self):
        self.assertTrue(all(self.after_searching_everything(ASSIGNMENT, ECHOES, RESISTS_SHRINKING)))

    def test_a_slow_program_still_gets_a_short_command(self):
        shown = self.after_searching_everything(ONLY_SPEED, SLOW)[0][0]
        self.assertEqual(shown["verdict"], "time_limit")
        self.assertIn("timeout", shown["command"])
        self.assertLess(len(shown["command"]), 500)
