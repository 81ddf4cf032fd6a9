"""Does the probe find an adapter for a syntax that no list has?

Usage: invented.py WHILECHECK {translation,samples} [FIRST_SEED [COUNT]]

Each seed makes a dialect with invented words and a random layout. The interpreter is `whilecheck
interpret` in that dialect, and for odd seeds it does not say what it expected. The probe is given
either the translation of its own short program, or three ordinary programs beside the command.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TO_TRANSLATE = (Path(__file__).parent.parent / "src/probe/to_translate.while").read_text()
SAMPLES = [
    "input n; f := 1; while 0 < n do (f := f * n; n := n - 1); output f",
    "a := 0; b := 1; i := 0; while i < 10 do (t := a + b; a := b; b := t; i := i + 1); output a",
    "a := 48; b := 18; while 0 < b do (t := a % b; a := b; b := t); output a",
    "input x; input y; if x < y then big := y else big := x; output big; count := 2",
    "sum := 0; i := 1; while i <= 100 do (sum := sum + i; i := i + 1); output sum",
    (
        "n := 27; steps := 0; while 1 < n do ("
        "if n % 2 = 0 then n := n / 2 else n := 3 * n + 1; steps := steps + 1); output steps"
    ),
    "i := 1; while i <= 9 do (if i = 5 then output 0 else output i * i; i := i + 1)",
]
SYMBOLS = {
    "plus": "+",
    "minus": "-",
    "times": "*",
    "divide": "/",
    "remainder": "%",
    "less": "<",
    "less-or-equal": "<=",
    "equal": "==",
    "and": "&&",
    "or": "||",
}
# Each construct, and how it is written in the programs above.
CONSTRUCTS = {word: word for word in ["skip", "input", "output", "if", "while", "not", "true"]}
CONSTRUCTS |= SYMBOLS | {"equal": "=", "and": "and", "or": "or"}


class Inventor:
    """Makes up one dialect."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.case = self.random.choice([str.lower, str.lower, str.upper, str.capitalize])

    def word(self) -> str:
        choose = self.random.choice
        return self.case("".join(choose("bdfgklmnprstvz") + choose("aeiou") for _ in range(3)))

    def one_of(self, *templates: str) -> str:
        """One of `templates`, with a new word for each `$`."""
        first, *rest = self.random.choice(templates).split("$")
        return first + "".join(self.word() + part for part in rest)

    def operators(self, shape: str, share_of_words: float) -> dict[str, str]:
        def spell(symbol: str) -> str:
            is_word = self.random.random() < share_of_words
            return shape.replace("OP", self.word() if is_word else symbol)

        return {key: spell(symbol) for key, symbol in SYMBOLS.items()}

    def tree(self) -> dict[str, str]:
        node = self.random.choice(["(HEAD PARTS)", "HEAD(PARTS)", "[HEAD PARTS]"])
        gap = ", " if node.startswith("HEAD") else " "

        def of(*holes: str, head: str = "$") -> str:
            parts = gap.join(f"{{{hole}}}" for hole in holes)
            return self.one_of(node.replace("HEAD", head).replace("PARTS", parts))

        is_binary = gap == ", "
        block = "none" if is_binary else of("body")
        return self.operators(of("a", "b", head="OP"), 1 if is_binary else 0.5) | {
            "program": "{body}" if is_binary else block,
            "separator": "",
            "sequence": of("first", "second") if is_binary else "none",
            "block": block,
            "skip": self.word(),
            "assign": of("name", "value"),
            "input": of("name"),
            "output": of("value"),
            "if": of("guard", "then", "else"),
            "while": of("guard", "body"),
            "not": of("a"),
            "parentheses": "{a}",
        }

    def statements(self) -> dict[str, str]:
        end, separator = self.random.choice([("", ";"), (";", ""), ("", ""), (".", ""), ("", ",")])
        guard = self.one_of("{guard}", "{guard}", "({guard})", "[{guard}]")
        block = self.one_of("none", "none", "{ {body} }", "$ {body} $", "[ {body} ]")
        closing = " $" if block == "none" else ""
        opening = " $" if block == "none" or self.random.random() < 0.5 else ""
        assignments = ["{name} = {value}", "{name} <- {value}", "$ {name} = {value}"]
        assignments += ["$ {name} $ {value}", "{value} -> {name}", "$ {value} $ {name}"]
        return self.operators("OP", self.random.choice([0, 0, 0.3, 1])) | {
            "program": self.one_of("{body}", "{body}", "$ {body} $", "$ main() { {body} }"),
            "separator": separator,
            "block": block,
            "always-block": "true",
            "skip": self.word() + end,
            "assign": self.one_of(*assignments) + end,
            "input": self.one_of("$ {name}", "$({name})", "$ >> {name}") + end,
            "output": self.one_of("$ {value}", "$({value})", "$ << {value}") + end,
            "if": self.one_of(f"$ {guard}{opening} {{then}} $ {{else}}{closing}"),
            "while": self.one_of(f"$ {guard}{opening} {{body}}{closing}"),
            "not": self.one_of("$", "!", "$({a})"),
        }

    def verbs_last(self) -> dict[str, str]:
        """A syntax in which each statement ends with its word, as in Forth or in Japanese."""
        end, separator = self.random.choice([("", ""), ("", ""), (";", ""), ("", ";")])
        is_postfix = self.random.random() < 0.5
        closing = self.word()
        assignments = ["{value} {name} $", "{value} {name} !", "{name} {value} $"]
        assignments += ["{value} $ {name} $", "{name} $ {value} $"]
        operators = self.operators("{a} {b} OP" if is_postfix else "OP", self.random.choice([0, 1]))
        return operators | {
            "separator": separator,
            "block": "none",
            "skip": self.word() + end,
            "assign": self.one_of(*assignments) + end,
            "input": self.one_of("{name} $") + end,
            "output": self.one_of("{value} $", "{value} $ $") + end,
            "if": self.one_of(f"{{guard}} $ {{then}} $ {{else}} {closing}"),
            "while": self.one_of(f"{{guard}} $ {{body}} {closing}", "$ {guard} $ {body} $"),
            "not": self.one_of("{a} $" if is_postfix else "$"),
            "parentheses": "{a}" if is_postfix else "({a})",
        }

    def dialect(self) -> dict[str, str]:
        absent = ["if-then", "negate", "not-equal", "greater", "greater-or-equal", "comment"]
        truths = {"true": self.word(), "false": self.word()}
        shapes = self.random.choice([self.tree, self.verbs_last, *[self.statements] * 3])()
        return dict.fromkeys(absent, "none") | truths | shapes


def samples(seed: int) -> list[str]:
    """Three programs, of which at least one adds and one has a loop."""
    choose = random.Random(seed)
    while True:
        chosen = choose.sample(SAMPLES, 3)
        if any("+" in program for program in chosen):
            return chosen


def trial(whilecheck: str, is_translated: bool, seed: int) -> str:
    """What is wrong with the adapter for this seed's dialect, if anything."""
    programs = [TO_TRANSLATE] if is_translated else samples(seed)
    with tempfile.TemporaryDirectory() as folder:

        def run(*arguments: str) -> subprocess.CompletedProcess[str]:
            command = [whilecheck, *arguments]
            return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)

        # The probe reads no hidden file.
        Path(folder, ".dialect").write_text(json.dumps(Inventor(seed).dialect()))
        for index, program in enumerate(programs):
            Path(folder, ".program").write_text(program)
            converted = run("convert", ".program", "--to", ".dialect")
            converted.check_returncode()
            Path(folder, f"{index}.txt").write_text(converted.stdout)
        interpret = f'{whilecheck} interpret --dialect {folder}/.dialect "$1"'
        terse = f"{interpret} 2>/dev/null || {{ echo Error >&2; exit 1; }}"
        Path(folder, "run.sh").write_text(terse if seed % 2 else f"exec {interpret}")
        like = ["--like", "0.txt"] if is_translated else []
        report = run("probe", *like, "--", "sh", "run.sh").stderr
    rows = [line.partition("it has: ")[2] for line in report.splitlines() if "it has: " in line]
    if not rows:
        return "stuck"
    # The probe has no excuse for missing a construct that it was shown.
    tokens = re.findall(r"\w+|[:<]?=|\S", re.sub("#.*", "", " ".join(programs)))
    shown = {name for name, token in CONSTRUCTS.items() if token in tokens}
    missing = ", ".join(sorted(shown - set(rows[0].split(", "))))
    return "a new program fails" if " 0 failed" not in report else missing and f"lacks {missing}"


def main() -> None:
    whilecheck = str(Path(sys.argv[1]).resolve())
    is_translated = {"translation": True, "samples": False}[sys.argv[2]]
    first, count = map(int, [*sys.argv[3:], *["0", "40"][len(sys.argv[3:]) :]])
    seeds = range(first, first + count)
    with ThreadPoolExecutor(2) as pool:
        problems = list(pool.map(lambda seed: trial(whilecheck, is_translated, seed), seeds))
    for seed, problem in zip(seeds, problems):
        if problem:
            print(f"seed {seed}: {problem}")
    partial = sum(problem.startswith("lacks") for problem in problems)
    print(f"{problems.count('')} of {count} adapters are whole and right")
    print(f"{partial} more are right, but lack a construct that the probe was shown")


if __name__ == "__main__":
    main()
