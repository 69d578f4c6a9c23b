#!/usr/bin/env python3
# Classroom 50's autograder. It runs in the student's repository, so it is not the grade.
import subprocess
import sys
from pathlib import Path

HERE: Path = Path(__file__).resolve().parent
Path("result.json").unlink(missing_ok=True)  # a student may have committed one
OPTIONS: list[str] = ["--assignment", f"{HERE}/assignment.yaml", "--classroom50", "result.json"]
sys.exit(subprocess.call(["sh", f"{HERE}/pedra.sh", "check", ".", *OPTIONS]))
