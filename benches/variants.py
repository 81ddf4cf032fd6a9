"""Faulty variants of the Python example. They share no code with the fault models."""

import sys
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "interpreters" / "while.py"
QUOTIENT = "abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)"
RESULT = "int(apply(left(), right()))"
LOOP = "    while guard():\n        body()"
RIGHT = "left, self.expression(level + 1))"
PRINT = "print(value(), flush=True)"
READ = "int(sys.stdin.readline())"
AND = "int(left() != 0 and right() != 0)"
OR = "int(left() != 0 or right() != 0)"

# A fault's name, or "?" and a name for one that has no model; the text to replace, and by what.
EDITS: dict[str, list[tuple[str, str]]] = {
    "floor-division": [(QUOTIENT, "a // b")],
    "floor-remainder": [('"%": remainder', '"%": operator.mod')],
    "quotient-through-double": [('"/": quotient', '"/": lambda a, b: int(a / b)')],
    "fractions": [
        ('"/": quotient', '"/": operator.truediv'),
        (RESULT, "apply(left(), right()) + 0"),
    ],
    "results-wrap-at-32-bits": [(RESULT, f"({RESULT} + 2**31) % 2**32 - 2**31")],
    "no-negative-difference": [("operator.sub", "lambda a, b: max(a - b, 0)")],
    "less-inclusive": [("operator.lt", "operator.le")],
    "greater-or-equal-strict": [("operator.ge", "operator.gt")],
    "equality-of-boxes": [("operator.eq", "operator.is_"), ("operator.ne", "operator.is_not")],
    "all-group-right": [(RIGHT, "left, self.expression(level + (level < 3)))")],
    "flat-arithmetic": [('["+", "-"], ["*"', '["+", "-", "*"')],
    "or-before-and": [('[["or"], ["and"]', '[["and"], ["or"]')],
    "tight-not": [
        ("level == COMPARISONS", "level == 4"),
        (
            "self.expression(level)\n",
            "self.atom() if self.tokens[-1] != 'not' else self.expression(level)\n",
        ),
    ],
    "loose-negation": [("operand = self.atom()", "operand = self.expression(3)")],
    "names-ignore-case": [
        ("        return self.tokens.pop()", "        return self.tokens.pop().lower()")
    ],
    "no-short-circuit": [
        (AND, "int((left() != 0) & (right() != 0))"),
        (OR, "int((left() != 0) | (right() != 0))"),
    ],
    "connectives-give-operands": [(AND, "left() and right()"), (OR, "left() or right()")],
    "if-needs-one": [("then() if guard() else", "then() if guard() == 1 else")],
    "while-needs-positive": [("while guard():", "while guard() > 0:")],
    "shallow-stack": [(LOOP, "    if guard():\n        body()\n        loop(guard, body)")],
    "cap-of-10000-turns": [
        (
            LOOP,
            "    for _ in range(10000):\n        if not guard():\n            break\n        body()",
        )
    ],
    "body-first": [(LOOP, "    body()\n" + LOOP)],
    "unassigned-crashes": [("state.get(name, 0)", "state[name]")],
    "output-at-exit": [
        (PRINT, "held.append(value())"),
        ("    program()", "    program()\n    print(*held, sep='\\n')"),
        ("state: dict", "held = []\nstate: dict"),
    ],
    "zero-not-printed": [(PRINT, "(v := value()) and print(v, flush=True)")],
    "prompts": [(READ, "int(input('? '))")],
    "input-loses-sign": [(READ, f"abs({READ})")],
    "?ceiling": [(QUOTIENT, "-(-a // b)")],
    "?times-zero-is-one": [("operator.mul", "lambda a, b: a * b or 1")],
    "?sevens": [(PRINT, "print(str(value()).replace('7', '1'), flush=True)")],
    "?input-plus-one": [(READ, READ + " + 1")],
    "?unassigned-is-five": [("state.get(name, 0)", "state.get(name, 5)")],
    "?cap-of-50-turns": [
        (
            LOOP,
            "    for _ in range(50):\n        if not guard():\n            break\n        body()",
        )
    ],
    "?false-is-two": [("return lambda: 0", "return lambda: 2")],
    "?absolute-difference": [("operator.sub", "lambda a, b: abs(a - b)")],
}


def write(folder: str, names: list[str]) -> list[str]:
    """Writes the variant with these edits into `folder`, and gives the command that runs it."""
    source = EXAMPLE.read_text()
    for old, new in (edit for name in names for edit in EDITS[name]):
        if old not in source:
            sys.exit(f"the example no longer has {old!r}")
        source = source.replace(old, new)
    path = Path(folder, "variant.py")
    path.write_text(source)
    return [sys.executable, "-S", str(path)]
