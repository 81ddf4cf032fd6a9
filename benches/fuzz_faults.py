#!/usr/bin/env python3
"""How many fault models fuzzing alone finds, and how small the shrunk programs are.

Usage: fuzz_faults.py WHILECHECK [SEED...]
"""

import json
import re
import statistics
import subprocess
import sys
from typing import Any

STATEMENT = re.compile(r":=|\b(?:skip|input|output|if|while)\b")


def ask(*command: str) -> Any:
    return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)


def main(whilecheck: str, *seeds: str) -> None:
    faults = [fault["name"] for fault in ask(whilecheck, "audit", "--json")["faults"]]
    for seed in seeds or ["1"]:
        sizes, missed = [], []
        for fault in faults:
            flags = ["--fault", fault, "--seed", seed, "--runs", "1000", "--report", "json=-"]
            findings = ask(whilecheck, "fuzz", *flags).get("findings")
            if findings:
                sizes.append(len(STATEMENT.findall(findings[0]["example"]["program"])))
            else:
                missed.append(fault)
        print(f"seed {seed}: found {len(sizes)} of {len(faults)}; missed {', '.join(missed)}")
        print(f"  statements: median {statistics.median(sizes)}, most {max(sizes)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
