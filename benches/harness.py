#!/usr/bin/env python3
"""Harnesses against a loop that only spawns, on 1,000 small cases with the C example and two jobs.

Usage: harness.py WHILECHECK [FOLDER]

It times each peer that is on the PATH: `cargo install runt; pip install turnt lit`.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
CASES = 1000
ROUNDS = 5
# The same loop as a script would have it, with pipes for input and output.
SCRIPT = f"""
import subprocess, concurrent.futures
def run(n): subprocess.run(["./while", f"{{n}}.while"], input=b"5\\n7\\n", capture_output=True, check=True)
list(concurrent.futures.ThreadPoolExecutor(2).map(run, range({CASES})))
"""
PEERS = {
    "runt": ["runt", "--max-futures", "2", "--jobs", "2"],
    "turnt": ["turnt", "--parallel", *(f"{n}.while" for n in range(CASES))],
    "lit": ["lit", "-q", "-j2", "."],
}


def write_cases(folder: Path) -> None:
    """Each reads two inputs, loops a little, and prints two outputs."""
    program = (
        "input a; input b; s := 0; while a > 0 do (s := s + b; a := a - 1); output s; output s + {}"
    )
    suite = ["cases:"]
    for n in range(CASES):
        a, b = n % 10, n
        suite.append(f"  - {{name: c{n}, program: '{program.format(n)}', input: [{a}, {b}]}}")
        (folder / f"{n}.while").write_text(program.format(n))
        (folder / f"{n}.in").write_text(f"{a}\n{b}\n")
        for extension in ["expect", "out"]:
            (folder / f"{n}.{extension}").write_text(f"{a * b}\n{a * b + n}\n")
        (folder / f"{n}.test").write_text(
            f"RUN: %S/while %S/{n}.while < %S/{n}.in | diff - %S/{n}.out\n"
        )
    (folder / "suite.yaml").write_text("\n".join(suite))
    (folder / "runt.toml").write_text(
        'ver = "0.4.1"\n[[tests]]\nname = "b"\npaths = ["*.while"]\ncmd = "p={}; ./while $p < ${p%.while}.in"\n'
    )
    (folder / "turnt.toml").write_text('command = "./while {filename} < {base}.in"\n')
    (folder / "lit.cfg.py").write_text(
        "import lit.formats\nconfig.name = 'b'\nconfig.suffixes = ['.test']\n"
        "config.test_format = lit.formats.ShTest()\n"
    )
    for name, source in {
        "while": HERE.parent / "examples/interpreters/while.c",
        "spawn": HERE / "spawn.c",
    }.items():
        subprocess.run(["cc", "-O2", "-pthread", "-o", folder / name, source], check=True)


def compare(whilecheck: str, folder: Path) -> None:
    write_cases(folder)
    commands = {
        "posix_spawn": ["./spawn", "./while", str(CASES)],
        "subprocess": [sys.executable, "-S", "-c", SCRIPT],
        "whilecheck": [whilecheck, "run", "suite.yaml", "-j2", "--bits=64", "--", "./while"],
        "with --pack": [
            whilecheck,
            "run",
            "suite.yaml",
            "-j2",
            "--bits=64",
            "--pack",
            "--",
            "./while",
        ],
    } | {name: command for name, command in PEERS.items() if shutil.which(name)}
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            started = time.perf_counter()
            subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
            times[name].append(time.perf_counter() - started)
    for name, seconds in times.items():
        ratio = statistics.median(a / b for a, b in zip(seconds, times["posix_spawn"], strict=True))
        print(f"{name:12} {statistics.median(seconds):.2f} s  {ratio:.2f} times")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        compare(str(Path(sys.argv[1]).resolve()), Path(sys.argv[2] if sys.argv[2:] else temporary))
