"""Does the translated program give an adapter for a syntax that no list has?

Usage: translations.py WHILECHECK [FIRST_SEED [COUNT]]

Each seed makes a dialect with invented words and a random layout. The interpreter is `whilecheck
interpret` in that dialect, and the probe is given only the translation of its own short program.
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

PROGRAM = Path(__file__).parent.parent / "src/probe/to_translate.while"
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
# Each of these is in the program, so the probe has no excuse for missing one.
EXPECTED = {"skip", "input", "output", "if", "while", "not", "true", *SYMBOLS}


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

    def dialect(self) -> dict[str, str]:
        absent = ["if-then", "negate", "not-equal", "greater", "greater-or-equal", "comment"]
        truths = {"true": self.word(), "false": self.word()}
        shapes = self.tree() if self.random.random() < 0.2 else self.statements()
        return dict.fromkeys(absent, "none") | truths | shapes


def trial(whilecheck: str, seed: int) -> str:
    """What is wrong with the adapter for this seed's dialect, if anything."""
    with tempfile.TemporaryDirectory() as folder:

        def run(*arguments: str) -> subprocess.CompletedProcess[str]:
            command = [whilecheck, *arguments]
            return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)

        Path(folder, "secret.json").write_text(json.dumps(Inventor(seed).dialect()))
        translation = run("convert", str(PROGRAM.resolve()), "--to", "secret.json")
        translation.check_returncode()
        Path(folder, "mine.txt").write_text(translation.stdout)
        Path(folder, "run").write_text(
            f'exec {whilecheck} interpret --dialect {folder}/secret.json "$1"'
        )
        report = run("probe", "--like", "mine.txt", "--", "sh", "run").stderr
    rows = [line.partition("it has: ")[2] for line in report.splitlines() if "it has: " in line]
    if not rows:
        return "stuck"
    missing = ", ".join(sorted(EXPECTED - set(rows[0].split(", "))))
    return "a new program fails" if " 0 failed" not in report else missing and f"lacks {missing}"


def main() -> None:
    whilecheck = str(Path(sys.argv[1]).resolve())
    first, count = map(int, [*sys.argv[2:], *["0", "40"][len(sys.argv[2:]) :]])
    problems = {seed: trial(whilecheck, seed) for seed in range(first, first + count)}
    for seed, problem in problems.items():
        if problem:
            print(f"seed {seed}: {problem}")
    print(f"{list(problems.values()).count('')} of {count} adapters are whole and right")


if __name__ == "__main__":
    main()
