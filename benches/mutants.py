#!/usr/bin/env python3
"""The built-in suite against mechanical mutants of an interpreter, made by universalmutator.

Usage: mutants.py WHILECHECK SOURCE BUILD COUNT [RUN FLAGS] [-- COMMAND]

SOURCE is the file to mutate. Each mutant gets a copy of its folder, where the shell command BUILD
must succeed for it to count, and where `whilecheck run` then gets the remaining arguments. Runs that
the original fails are left out. It prints the diff of each survivor, which has to be read: a mutant
may well be equivalent to the original. It needs `pip install universalmutator`.
"""

import difflib
import random
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def main() -> None:
    whilecheck, source = str(Path(sys.argv[1]).resolve()), Path(sys.argv[2]).resolve()
    build, count, flags = sys.argv[3], int(sys.argv[4]), sys.argv[5:]
    original = source.read_text()

    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch).chmod(0o755)
        known = str(Path(scratch, "known"))

        def status(text: str, *more: str) -> int | None:
            """The exit status of a job on the interpreter with `text`, if that builds."""
            with tempfile.TemporaryDirectory(dir=scratch) as parent:
                Path(parent).chmod(0o755)
                folder = shutil.copytree(source.parent, Path(parent, "copy"))
                (folder / source.name).write_text(text)
                if subprocess.run(
                    build, shell=True, cwd=folder, capture_output=True, check=False
                ).returncode:
                    return None
                # The sandbox bounds a mutant that allocates without end.
                job = [whilecheck, "run", "--sandbox", "--known-failures", known, *more, *flags]
                return subprocess.run(job, cwd=folder, capture_output=True, check=False).returncode

        if status(original, "--update-known-failures") != 0:
            sys.exit("the original cannot be built or run")
        folder = Path(scratch, "mutants")
        folder.mkdir()
        generate = ["mutate", str(source), "--noCheck", "--mutantDir", str(folder)]
        subprocess.run(generate, cwd=scratch, capture_output=True, check=True)
        mutants = sorted({path.read_text() for path in folder.iterdir()} - {original})
        random.Random(1).shuffle(mutants)

        def judge(text: str) -> int | None:
            return status(text, "--fail-fast", "--jobs=1")

        built = failed = 0
        with ThreadPoolExecutor(2) as pool:
            for text, result in zip(mutants, pool.map(judge, mutants)):
                built += result is not None
                failed += result == 1
                if result not in (None, 1):
                    diff = difflib.unified_diff(original.split("\n"), text.split("\n"), n=0)
                    print(f"status {result}", *list(diff)[2:], sep="\n", flush=True)
                if built == count:
                    pool.shutdown(cancel_futures=True)
                    break
        print(f"{failed} of {built} mutants failed")


if __name__ == "__main__":
    main()
