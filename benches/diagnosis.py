#!/usr/bin/env python3
"""How often a diagnosis is right, on faulty variants of the Python example.

Usage: diagnosis.py WHILECHECK

Each variant is a real process. The labels, which are model-labelled, name the faults that a right
diagnosis has; none means that no model is like it.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter

import variants

PAIRS = [
    ["floor-division", "no-short-circuit"],
    ["all-group-right", "unassigned-crashes"],
    ["less-inclusive", "connectives-give-operands"],
    ["shallow-stack", "floor-remainder"],
    ["results-wrap-at-32-bits", "or-before-and"],
    ["input-loses-sign", "flat-arithmetic"],
]


def diagnose(whilecheck: str, names: list[str]) -> tuple[int, list[str]]:
    """The number of failures of the variant with these edits, and the faults that are named."""
    with tempfile.TemporaryDirectory() as folder:
        command = [whilecheck, "run", "--report", "json=-", "--", *variants.write(folder, names)]
        report = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    named = [fault for diagnosis in report["diagnosis"] for fault in diagnosis["faults"]]
    return report["summary"]["fail"], named


def main(whilecheck: str) -> None:
    tally: Counter[str] = Counter()
    for names in [[name] for name in variants.EDITS] + PAIRS:
        failures, named = diagnose(whilecheck, names)
        wanted = {name for name in names if not name.startswith("?")}
        outcome = "right" if set(named) == wanted else "wrong" if set(named) - wanted else "short"
        kind = "unmodelled" if not wanted else "pair" if len(names) > 1 else "single"
        tally[f"{kind} {outcome if failures else 'not caught'}"] += 1
        print(f"{outcome:6}{' + '.join(names)}: {failures} failures, {named}", flush=True)
    print(dict(sorted(tally.items())))


if __name__ == "__main__":
    main(*sys.argv[1:])
