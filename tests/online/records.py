"""Every field of every record that a release stored is still there after the migration."""
import lzma
import sqlite3
from contextlib import closing

import cbor2
import yaml
from campus import SOURCE
from case import Case

FIXTURES = SOURCE / "tests/server"
COLUMNS = {
    "assignments": ["settings", "tests", "answers"],
    "test_sets": ["tests", "answers"],
    "results": ["summary", "report", "listing"],
    "assignment_files": ["source"],
    "comparisons": ["content"],
}
SEAL = 32  # a report's digest stands before it


def records_in(path):
    """[format, content] by table, column and id."""
    found = {}
    with closing(sqlite3.connect(path)) as database:
        for table, columns in COLUMNS.items():
            present = [row[1] for row in database.execute(f"PRAGMA table_info({table})")]
            for column in set(columns) & set(present):
                for key, blob in database.execute(f"SELECT id, {column} FROM {table} WHERE {column} IS NOT NULL"):
                    found[table.replace("test_sets", "assignments"), column, key] = cbor2.loads(blob[SEAL:] if column == "report" else blob)
    return found


def task_as_today(kind, saved):
    if kind == b"matching":
        return {"matching": {"rules": saved[0], "bounds": saved[1]}}
    if kind == b"search":
        rules = saved.pop("question")
        rules["answer"] = rules.pop("wanted")
        # These follow from the rest, and are now stored as they follow.
        del saved["compares_strategies"]
        for name in "found", "missing":
            if saved["layout"][name] is None:
                del saved["layout"][name]
        saved["layout"]["omit_missing"] |= saved["layout"]["merge"] == 2 and "missing" not in saved["layout"]
        return {"matching": {**saved, "bounds": rules.pop("bounds"), "rules": rules}}
    for role, program in zip(["generator", "solution", "checker"], saved.pop("programs")):
        assert program.pop("path") == b""
        saved[role] = program
    return {"own": saved}


def move_settings(exam, version):
    assignment = exam["assignment"]
    assert not any(assignment.pop(name, None) for name in ("groups", "own_files", "sample"))
    if version == 2:
        kind, saved = assignment["task"]
        assignment["task"] = task_as_today(kind, cbor2.loads(saved)[1])
        return
    assignment["task"] = task_as_today(b"matching", [assignment.pop("rules"), assignment.pop("bounds")])
    assert not any(assignment[limits].pop("instrumented") for limits in ("run_limits", "build_limits"))
    sample = exam["sample"]
    sample["cases"] = [[case["pattern"], case["text"]] for case in sample["cases"]]
    sample["answers"] = [b"S %d" % answer if answer else b"N" for answer in sample["answers"]]


def move_first_report(report):
    del report["rules"]  # the assignment's own
    for strategy in report["strategies"]:
        for failure in filter(None, (group["failure"] for group in strategy["groups"])):
            failure["details"] = [[name.encode(), word] for name, word in failure.pop("failing").items()]
        for shown in strategy["counterexamples"]:
            assert b"%(pattern)s %(text)s\n" % {k.encode(): v for k, v in shown.pop("failing").items()} in shown["input"]
            match = shown.pop("match")
            details = [[b"position", b"%d" % match["position"]], [b"direction", [b"forward", b"backward"][match["direction"]]]]
            shown["illustration"] = {"caption": shown.pop("about_match"), "details": sorted(details)}


class Records(Case):
    def restored(self, backup):
        campus = self.campus()
        (campus.home / "old").write_bytes(backup)
        campus.command("restore", "old")
        return campus

    def assert_survive(self, backup):
        campus = self.restored(backup)
        old, new = records_in(campus.home / "old"), records_in(campus.home / "data/pedra.sqlite")
        self.assertGreater(len(old), 4)
        self.assertEqual({version for version, _ in new.values()}, {3})
        for place, (version, content) in old.items():
            if place[1] == "settings":
                move_settings(content, version)
            if place[1] == "report" and version == 1:
                move_first_report(content["report"])
            self.assert_holds(new[place][1], content, place)

    def test_of_the_first_release(self):
        self.assert_survive((FIXTURES / "format-1.backup").read_bytes())

    def test_of_the_second_release(self):
        for name in "format-3", "format-3-tasks":
            self.assert_survive(lzma.decompress((FIXTURES / f"{name}.backup.xz").read_bytes()))

    def test_a_new_deadline_keeps_the_tests_and_a_new_limit_does_not(self):
        campus = self.restored(lzma.decompress((FIXTURES / "format-3-tasks.backup.xz").read_bytes()))
        (campus.home / "own.txt").write_text("1\nab cab\n")
        for name, text in yaml.safe_load((FIXTURES / "format-3-tasks.yaml").read_text()).items():
            tests = f"SELECT hex(tests) || hex(answers) FROM assignments JOIN test_sets USING (id) WHERE name = '{name}'"
            before = campus.sql(tests)
            campus.add(f"name: {name}\ndeadline: 2099-01-01 23:59 UTC\n{text}", "--replace")
            self.assertTrue(campus.sql(tests) == before, name)
            campus.add(f"name: {name}\n" + text.replace("max_text: 40", "max_text: 41"), "--replace")
            self.assertTrue(campus.sql(tests) != before, name)
