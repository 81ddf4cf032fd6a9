#!/usr/bin/env python3
"""Time and peak memory as suites, programs and scripts grow tenfold. Usage: growth.py WHILECHECK"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
SUM = "input a; input b; s := 0; while a > 0 do (s := s + b; a := a - 1); output s; output s + {}"


def cases(first: int, end: int) -> str:
    return "cases:\n" + "".join(
        f"  - {{name: c{n}, program: '{SUM.format(n)}', input: [{n % 10}, {n}]}}\n"
        for n in range(first, end)
    )


def suites(size: int) -> dict[str, dict[str, str]]:
    """The files of each way in which a suite can be large."""
    program = "x := x + 1; " * size + "output x"
    echo = "while 1 do (input x; output x)"
    return {
        "runs in one file": {"s": cases(0, size)},
        "runs, 1,000 a file": {f"s{n}": cases(n, n + 1000) for n in range(0, size, 1000)},
        "statements": {"s": f"cases: [{{name: long, program: '{program}'}}]"},
        "inputs": {
            "s": f"max-events: {3 * size}\n"
            f"cases: [{{name: long, program: '{echo}', input: {list(range(size))}}}]"
        },
    }


def measure(command: list[str], folder: Path) -> str:
    started = time.perf_counter()
    child = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - started
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    cores = (usage.ru_utime + usage.ru_stime) / seconds
    return f"{seconds:6.2f} s {usage.ru_maxrss // 1024:4} MB {cores:.1f} cores"


def main(whilecheck: str, root: Path) -> None:
    interpreter = root / "while"
    source = HERE.parent / "examples/interpreters/while.c"
    subprocess.run(["cc", "-O2", "-o", interpreter, source], check=True)
    for size in [10_000, 100_000]:
        for shape, files in suites(size).items():
            folder = root / f"{size} {shape}"
            (folder / "suites").mkdir(parents=True)
            for name, text in files.items():
                (folder / f"suites/{name}.yaml").write_text(text)
            measure([whilecheck, "golden", "update"], folder)
            run = measure([whilecheck, "run", "suites", "--bits=64", "--", "../while"], folder)
            check = measure([whilecheck, "golden", "check"], folder)
            print(f"{folder.name:26} run {run}   golden check {check}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(str(Path(sys.argv[1]).resolve()), Path(temporary))
