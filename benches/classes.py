#!/usr/bin/env python3
"""The time and the peak memory of `grade`, for classes of 20 and of 200. Usage: classes.py WHILECHECK

In every 20 submissions, 8 are correct C, 4 correct Python, 4 Python with two mistakes and 1 correct
JavaScript; 1 does not build, 1 lacks its file, and 1 hangs on everything.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
COURSE = EXAMPLES / "course"
MIX = (
    [EXAMPLES / "interpreters/while.c"] * 8
    + [EXAMPLES / "interpreters/while.py"] * 4
    + [COURSE / "submissions/two-mistakes/while.py"] * 4
    + [COURSE / "submissions" / file for file in ["correct/while.js", "does-not-build/while.c"]]
    + [COURSE / "submissions/wrong-file/notes.txt"]
)
ASSIGNMENT = """
suites: [builtin/expressions, builtin/io]
semantics: {bits: 64}
limits: {timeout: 0.5}
alternatives:
  - {file: while.py, command: python3 while.py}
  - {file: while.js, command: node while.js}
  - {file: while.c, build: cc -o while while.c, command: ./while}
"""


def write_class(folder: Path, size: int) -> None:
    (folder / "a.yaml").write_text(ASSIGNMENT)
    for n in range(size):
        own = folder / "class" / str(n)
        own.mkdir(parents=True)
        if n % 20 < len(MIX):
            shutil.copy(MIX[n % 20], own)
        else:
            (own / "while.py").write_text("while True: pass")


def grade(whilecheck: str, folder: Path) -> str:
    """The memory is whilecheck's own, and not that of the compilers and interpreters under it."""
    command = [os.path.abspath(whilecheck), "grade", "a.yaml", "class", "--out", "out"]
    started, peak = time.perf_counter(), 0
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as child:
        while child.poll() is None:
            status = Path(f"/proc/{child.pid}/status").read_text().splitlines()
            peak = max([peak] + [int(line.split()[1]) for line in status if "VmHWM" in line])
            time.sleep(0.01)
    if child.returncode:
        sys.exit(f"grade exited with {child.returncode}")
    return f"{time.perf_counter() - started:.1f} s, {peak / 1000:.0f} MB"


if __name__ == "__main__":
    for students in [20, 200]:
        with tempfile.TemporaryDirectory() as temporary:
            write_class(Path(temporary), students)
            first, again = (grade(sys.argv[1], Path(temporary)) for _ in range(2))
            print(f"{students} submissions: {first}; again, unchanged: {again}")
