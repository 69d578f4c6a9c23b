"""A PostgreSQL of its own, in a temporary folder and on a Unix socket alone.

postgres.py COMMAND... runs the command with its address in PEDRA_TEST_POSTGRES.
"""
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# It refuses to run as root.
AS_USER = {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}


def tool(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), key=lambda path: float(path.parts[-3]))
    found = debian[-1] if debian else shutil.which(name)
    if not found:
        sys.exit(f"PostgreSQL's {name} is not installed; ./run test installs it")
    return found


class Postgres:
    def __init__(self, durable=False):
        self.folder = Path(tempfile.mkdtemp(prefix="pedra-postgres-"))
        self.address = f"postgresql:///postgres?host={self.folder}&user=pedra"
        self.options = ["-k", self.folder, "-c", "listen_addresses=", "-c", f"fsync={durable}"]
        self.process = None

    def __enter__(self):
        if AS_USER:
            os.chown(self.folder, AS_USER["user"], AS_USER["group"])
        subprocess.run(
            [tool("initdb"), "-D", "data", "-U", "pedra", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
            cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **AS_USER,
        )
        self.start()
        return self

    def __exit__(self, *_):
        self.crash()
        shutil.rmtree(self.folder)

    def start(self):
        with open(self.folder / "log", "a") as log:
            self.process = subprocess.Popen(
                [tool("postgres"), "-D", "data", *self.options], cwd=self.folder, stderr=log, **AS_USER
            )
        for _ in range(1200):
            if subprocess.run([tool("pg_isready"), "-q", "-d", self.address]).returncode == 0:
                return
            if self.process.poll() is not None:
                break
            time.sleep(0.05)
        self.crash()
        raise RuntimeError((self.folder / "log").read_text())

    def crash(self):
        """Without a checkpoint: the next start has to recover."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()

    def sql(self, statement):
        command = [tool("psql"), "-XAtq", "-d", self.address, "-c", statement]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()


if __name__ == "__main__":
    with Postgres() as postgres:
        sys.exit(subprocess.run(sys.argv[1:], env={**os.environ, "PEDRA_TEST_POSTGRES": postgres.address}).returncode)
