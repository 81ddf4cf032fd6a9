#!/usr/bin/env python3
"""Over 100,000 runs of correct interpreters with every core kept busy. None may fail, and no process
or temporary file may be left behind.

Usage: under_load.py WHILECHECK
"""

import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON = ROOT / "examples/interpreters/while.py"
# Each turn of a loop first does the work of about a hundred, while starting is as quick as ever.
SLOWLY = "        for _ in range(300):\n            guard()\n        body()"


def is_ours(environment: Path, folder: str) -> bool:
    """Every descendant of a run has inherited our setting of TMPDIR."""
    try:
        return f"TMPDIR={folder}".encode() in environment.read_bytes().split(b"\0")
    except OSError:
        return False


def main() -> None:
    whilecheck = str(Path(sys.argv[1]).resolve())
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as temporary:
        os.chdir(scratch)
        subprocess.run(["cc", "-O2", ROOT / "examples/interpreters/while.c"], check=True)
        subprocess.run(["javac", "-d", ".", ROOT / "benches/While.java"], check=True)
        Path("slow.py").write_text(PYTHON.read_text().replace("        body()", SLOWLY))
        node = ROOT / "examples/course/submissions/correct/while.js"
        jobs: list[tuple[str, int, list[str]]] = [
            ("Python, slowed", 1, ["--", sys.executable, "slow.py"]),
            ("Java", 2, ["--", "java", "While"]),
            ("Node", 3, ["--", "node", str(node)]),
            ("Python", 6, ["--", sys.executable, str(PYTHON)]),
            ("C", 160, ["--bits", "64", "--", "./a.out"]),
        ]
        spin = ["timeout", "7200", "sh", "-c", "while :; do :; done"]
        spinners = [subprocess.Popen(spin) for _ in range(os.cpu_count() or 1)]
        total: Counter[str] = Counter()
        try:
            for name, repeats, flags in jobs:
                counts: Counter[str] = Counter()
                for _ in range(repeats):
                    command = [whilecheck, "run", "--report", "json=-", *flags]
                    environment = os.environ | {"TMPDIR": temporary}
                    report = subprocess.run(
                        command, env=environment, capture_output=True, check=False
                    ).stdout
                    for run in json.loads(report)["runs"]:
                        counts.update([run["verdict"], *filter(None, [run.get("retried")])])
                        if run["verdict"] in ("fail", "inconclusive"):
                            print(run["id"], run["detail"])
                print(name, dict(counts), flush=True)
                total += counts
        finally:
            for spinner in spinners:
                spinner.terminate()
        left = [path for path in Path("/proc").glob("[0-9]*/environ") if is_ours(path, temporary)]
        left += Path(temporary).iterdir()
        print("in all", dict(total), "left behind:", left)
        sys.exit(1 if left or total["fail"] or total["inconclusive"] else 0)


if __name__ == "__main__":
    main()
