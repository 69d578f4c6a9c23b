"""A folder outside the checkout, and commands run in it by an ordinary user."""
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BUILD = Path(sys.argv[1])
SOURCE = Path(__file__).resolve().parents[2]
EXAMPLES = SOURCE / "testsets/examples"
# Not the user of the sandbox's tests, whose fork bombs would count against a limit on processes here.
USER = 54322 if os.geteuid() == 0 else None


def package(pattern):
    return max((BUILD / "packages").glob(pattern), key=os.path.getmtime)


class Workplace(unittest.TestCase):
    def setUp(self):
        self.home = Path(tempfile.mkdtemp(prefix="pedra test "))
        self.addCleanup(shutil.rmtree, self.home)
        self.tarball = Path(shutil.copy(package("*.tar.gz"), self.home))

    def example(self, name, folder):
        return Path(shutil.copytree(EXAMPLES / name, self.home / folder, dirs_exist_ok=True))

    def shell(self, script, folder="", status=0, **variables):
        if USER:
            subprocess.run(["chown", "-hR", f"{USER}:{USER}", self.home], check=True)
        done = subprocess.run(
            ["bash", "-ec", script],
            cwd=self.home / folder,
            env={"PATH": "/usr/bin:/bin", "HOME": str(self.home), "LANG": "C.UTF-8", **variables},
            user=USER,
            group=USER,
            extra_groups=[] if USER else None,
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, status, done.stdout[-3000:] + done.stderr[-3000:])
        return done

    def assert_grades(self, pedra):
        self.example("example-right", "tp3")
        self.assertIn("Resultado: aceito", self.shell(f"{pedra} check tp3 --lang pt-BR").stdout)
