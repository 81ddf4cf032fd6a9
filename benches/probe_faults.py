#!/usr/bin/env python3
"""Whether the probe explains bugs away, on faulty variants of the Python example.

Usage: probe_faults.py WHILECHECK
"""

import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import variants


def fate(whilecheck: str, name: str) -> str:
    """What becomes of a fault, when the suite is run with the adapter that the probe wrote."""

    def status(*arguments: str) -> int:
        return subprocess.run([whilecheck, *arguments], capture_output=True, check=False).returncode

    with tempfile.TemporaryDirectory() as folder:
        adapter = Path(folder, "adapter.yaml")
        if status("probe", "--out", str(adapter), "--", *variants.write(folder, [name])):
            return "stuck"
        if status("run", "--adapter", str(adapter)) == 1:
            return "fails"
        text = adapter.read_text()
    if "# Left untested" in text:
        return "remarked on"
    declarations = ["semantics:", "ignore:", "unassigned: false"]
    return "declared" if any(key in text for key in declarations) else "explained away"


def main(whilecheck: str) -> None:
    tally: Counter[str] = Counter()
    for name in variants.EDITS:
        outcome = fate(whilecheck, name)
        tally[outcome] += 1
        print(f"{outcome:15}{name}", flush=True)
    print(dict(sorted(tally.items())))


if __name__ == "__main__":
    main(*sys.argv[1:])
