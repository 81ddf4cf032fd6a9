#!/usr/bin/env python3
"""Whether the probe's adapter fails a correct interpreter whose grammar is narrower than ours.

Each interpreter is the reference, behind a parser that refuses one kind of program.

Usage: narrow.py WHILECHECK [GRAMMAR...]
"""

import json
import shlex
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

Node = dict[str, Any]
Test = Callable[[Node], bool]

TREES = """extends: json
negate: '{"type": "negate", "operand": {a}}'
"""
COMPARISONS = "= != < <= > >="
ARITHMETIC = "+ - * / %"
CONNECTIVES = "and or not"
ATOMS = "variable number"
PARTS = "algorithms arithmetic comparisons control expressions io logic precedence statements"


def nodes(node: Node) -> Iterator[Node]:
    yield node
    for child in node.values():
        if isinstance(child, dict):
            yield from nodes(child)


def is_a(kinds: str) -> Test:
    return lambda node: node["type"] in kinds.split()


def only(kinds: str, places: str, allowed: str) -> Test:
    """Refuses a node of one of `kinds` that has anything but the `allowed` in one of `places`."""
    return lambda node: is_a(kinds)(node) and any(
        place in node and not is_a(allowed)(node[place]) for place in places.split()
    )


def never(kinds: str, places: str, refused: str) -> Test:
    """Refuses a node of one of `kinds` that has a `refused` one in one of `places`."""
    return lambda node: is_a(kinds)(node) and any(
        place in node and is_a(refused)(node[place]) for place in places.split()
    )


def none_inside(kinds: str, refused: str) -> Test:
    return lambda node: is_a(kinds)(node) and any(map(is_a(refused), list(nodes(node))[1:]))


REFUSALS: dict[str, Test] = {
    "variable-before-comparison": only(COMPARISONS, "left", "variable"),
    "variables-in-comparison": only(COMPARISONS, "left right", "variable"),
    "atoms-in-comparison": only(COMPARISONS, "left right", ATOMS),
    "atom-after-comparison": only(COMPARISONS, "right", ATOMS),
    "variable-before-operator": only(ARITHMETIC, "left", "variable"),
    "variables-in-arithmetic": only(ARITHMETIC, "left right", "variable"),
    "atoms-in-arithmetic": only(ARITHMETIC, "left right", ATOMS),
    "atom-after-operator": only(ARITHMETIC, "right", ATOMS),
    "variables-in-any-operation": only(f"{COMPARISONS} {ARITHMETIC}", "left right", "variable"),
    "atom-in-output": only("output", "value", ATOMS),
    "no-literal-in-output": never("output", "value", "number"),
    "comparison-in-while": only("while", "guard", COMPARISONS),
    "comparison-in-if": only("if", "guard", COMPARISONS),
    "no-truth-in-while": never("while", "guard", "true false"),
    "no-truth-in-connective": never(CONNECTIVES, "left right operand", "true false"),
    "comparisons-in-connective": only(CONNECTIVES, "left right operand", COMPARISONS),
    "no-double-not": never("not", "operand", "not"),
    "no-not-in-connective": never("and or", "left right", "not"),
    "no-and-beside-or": never("or", "left right", "and"),
    "no-negation-in-operation": never(f"{COMPARISONS} {ARITHMETIC}", "left right", "negate"),
    "no-negation-after-operator": never(ARITHMETIC, "right", "negate"),
    "no-double-negation": never("negate", "operand", "negate"),
    "no-skip-in-loop": none_inside("while", "skip"),
    "no-if-in-if": none_inside("if", "if"),
    "no-loop-in-if": none_inside("if", "while"),
    "no-if-in-loop": none_inside("while", "if"),
    "no-loop-in-loop": none_inside("while", "while"),
    "no-input-in-body": none_inside("if while", "input"),
    "no-literal-before-operator": never(ARITHMETIC, "left", "number"),
    "atoms-in-product": only("* / %", "left right", ATOMS),
    "literal-after-product": only("* / %", "right", "number"),
    "no-product-in-comparison": never(COMPARISONS, "left right", "* / %"),
    "no-remainder-in-output": never("output", "value", "%"),
    "literal-after-comparison": only(COMPARISONS, "right", "number"),
    "no-literal-before-comparison": never(COMPARISONS, "left", "number"),
    "no-ordering-in-if": never("if", "guard", "< <= > >="),
    "no-equality-in-while": never("while", "guard", "="),
    "no-connective-in-while": never("while", "guard", CONNECTIVES),
    "comparison-under-not": only("not", "operand", COMPARISONS),
    "no-chain-of-connectives": never("and or", "left right", "and or"),
    "variable-under-negation": only("negate", "operand", "variable"),
    "no-negation-in-output": never("output", "value", "negate"),
    "no-skip-before-else": never("if", "then", "skip"),
    "no-truth-in-assignment": never("assign", "value", "true false"),
}


def parse(grammar: str) -> None:
    """Exits as the parser of `grammar` would, for the tree on stdin."""
    sys.setrecursionlimit(20_000)
    text = sys.stdin.read()
    if not text or any(map(REFUSALS[grammar], nodes(json.loads(text)))):
        sys.exit("syntax error")


def fate(whilecheck: str, grammar: str) -> tuple[str, str]:
    """What comes of running a part of the suite with the adapter that the probe wrote."""
    with TemporaryDirectory() as folder:

        def run(*arguments: str) -> subprocess.CompletedProcess[str]:
            command = [whilecheck, *arguments]
            return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)

        trees = Path(folder, ".trees.yaml")
        trees.write_text(TREES)
        convert = shlex.join([whilecheck, "convert", "--from", "core", "--to", str(trees)])
        parser = shlex.join([sys.executable, "-S", str(Path(__file__).resolve()), "--as", grammar])
        interpret = shlex.join([whilecheck, "interpret", "--dialect", "core"])
        script = f'{convert} "$1" | {parser} && exec {interpret} "$1"'
        Path(folder, "run.sh").write_text(script)
        probe = run("probe", "--out", "adapter.yaml", "--", "sh", "run.sh")
        if probe.returncode:
            return "stuck", ""
        filters = [f"--filter={part}/" for part in PARTS.split()]
        summary = json.loads(
            run("run", "--adapter=adapter.yaml", "--report=json=-", *filters).stdout
        )
        verdicts = Counter(it["verdict"] for it in summary["runs"])
    counts = ", ".join(f"{count} {verdict}" for verdict, count in sorted(verdicts.items()))
    if not verdicts["fail"]:
        return "right", counts
    return "fails, with a remark" if "not adopted" in probe.stderr else "fails in silence", counts


def main(whilecheck: str, *grammars: str) -> None:
    tally: Counter[str] = Counter()
    for grammar in grammars or REFUSALS:
        outcome, counts = fate(str(Path(whilecheck).resolve()), grammar)
        tally[outcome] += 1
        print(f"{outcome:22}{grammar:30}{counts}", flush=True)
    print(dict(sorted(tally.items())))


if __name__ == "__main__":
    if sys.argv[1] == "--as":
        parse(sys.argv[2])
    else:
        main(*sys.argv[1:])
