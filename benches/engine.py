#!/usr/bin/env python3
"""The reference engine against Lua and C, on the same loops. Usage: engine.py WHILECHECK

Needs luajit, lua5.4 and cc. Each peer's program is made from the While one by a dialect.
"""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

INPUTS = {"collatz": 300_000, "primes": 1_500_000, "sums": 7_000, "euclid": 2_500}
ROUNDS = 7
LUA = """
program: "{declarations} {body}"
declaration: "local {name} = 0"
separator: ""
block: none
skip: do end
assign: "{name} = {value}"
input: "{name} = io.read('*n')"
output: "print(string.format('%.0f', {value}))"
if: if {guard} then {then} else {else} end
if-then: none
while: while {guard} do {body} end
equal: "=="
not-equal: "~="
"""
C = """
extends: c
program: "#include <stdio.h>\\nint main(void) { {declarations} {body} }"
declaration: "long {name} = 0;"
input: 'if (scanf("%ld", &{name}) != 1) return 1;'
output: 'printf("%ld\\n", {value});'
"""


def run(*command: str | Path, stdin: str = "") -> str:
    return subprocess.run(command, input=stdin, capture_output=True, text=True, check=True).stdout


def contenders(whilecheck: str, name: str, folder: Path) -> dict[str, list[str | Path]]:
    program = Path(__file__).parent / "programs" / f"{name}.while"
    # LuaJIT has only doubles. Each quotient here is exact, so it is spared a call to `floor`.
    for file, dialect in {"jit.lua": LUA, "54.lua": LUA + 'divide: "//"', "main.c": C}.items():
        (folder / "dialect.yaml").write_text(dialect)
        (folder / file).write_text(
            run(whilecheck, "convert", program, "--to", folder / "dialect.yaml")
        )
    run("cc", "-O2", "-o", folder / "main", folder / "main.c")
    return {
        "whilecheck": [whilecheck, "trace", program, f"--input={INPUTS[name]}", f"--fuel={10**12}"],
        "luajit -joff": ["luajit", "-joff", folder / "jit.lua"],
        "lua5.4": ["lua5.4", folder / "54.lua"],
        "luajit": ["luajit", folder / "jit.lua"],
        "cc -O2": [folder / "main"],
    }


def main(whilecheck: str) -> None:
    for name, n in INPUTS.items():
        with tempfile.TemporaryDirectory() as folder:
            commands = contenders(whilecheck, name, Path(folder))
            best, answers = dict.fromkeys(commands, float("inf")), set()
            for _ in range(ROUNDS):
                for peer, command in commands.items():
                    started = time.perf_counter()
                    printed = run(*command, stdin=f"{n}\n")
                    best[peer] = min(best[peer], time.perf_counter() - started)
                    answers.update(re.findall(r"^(?:out )?(\d+)$", printed, re.MULTILINE))
        if len(answers) != 1:
            sys.exit(f"{name}: the answers differ: {answers}")
        print(name, *(f"{peer} {seconds:.2f} s" for peer, seconds in best.items()), sep="; ")


if __name__ == "__main__":
    main(*sys.argv[1:])
