#!/usr/bin/env python3
"""Writes the parts of the built-in suite that are tables: boundaries.yaml and sizes.yaml.

Usage: generate.py [FOLDER]      then: whilecheck golden update

Every operator, and every place that tests for truth, meets every shape of operand on both sides of
every boundary at which a type of integer ends. An interpreter is judged only inside the range that
it declares, and that shapes the tables in two ways:

- A run is skipped if one of its literals does not fit. So literals come in tiers, a run for each,
  and each tier ends exactly where a common type does.
- A run is compared up to the first value that does not fit. So a script goes from narrow values to
  wide ones, and negative values come last or have a script of their own.
"""

import math
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

Pair = tuple[int, int]


def quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


ARITHMETIC: dict[str, Callable[[int, int], int]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": quotient,
    "%": quotient,  # A remainder is defined only where its quotient fits.
}
COMPARISONS = ["=", "!=", "<", "<=", ">", ">="]
# The dialects' keys for the operators, which also name their cases.
NAMES = {
    "+": "plus",
    "-": "minus",
    "*": "times",
    "/": "divide",
    "%": "remainder",
    "=": "equal",
    "!=": "not-equal",
    "<": "less",
    "<=": "less-or-equal",
    ">": "greater",
    ">=": "greater-or-equal",
}


class Tier(NamedTuple):
    """Values that cross 2^k for each k of `edges`, and stay below 2^`top`."""

    edges: tuple[int, ...]
    top: int

    @property
    def name(self) -> str:
        return f"below-2^{self.top}"

    @property
    def largest(self) -> int:
        return (1 << self.top) - 1


# The tops are those of 16 and 32 bits, unsigned 32, doubles, OCaml, 64 bits, unsigned 64 and 128.
TIERS = [
    Tier((7, 8), 15),
    Tier((15, 16), 31),
    Tier((31,), 32),
    Tier((32,), 53),
    Tier((53,), 62),
    Tier((62,), 63),
    Tier((63,), 64),
    Tier((64,), 127),
]
# Scripts are cheap, so they also cross the edges of a float, of 128 bits and of decimal limbs.
EDGES = sorted(
    [1 << k for k in (7, 8, 15, 16, 24, 31, 32, 53, 62, 63, 64, 127, 128)] + [10**9, 10**18, 10**21]
)
SMALL = [(7, 2), (2, 7), (6, 6), (0, 5), (5, 0), (0, 0), (1, 1), (9, 10), (6, 3)]


def width(value: int) -> int:
    """The bits that `value` needs in two's complement."""
    return (value if value >= 0 else ~value).bit_length() + 1


def values_in(op: str, pair: Pair) -> list[int]:
    """The operands, with the result if that might not fit."""
    return [*pair, ARITHMETIC[op](*pair)] if op in ARITHMETIC else [*pair]


def is_natural(op: str, pair: Pair) -> bool:
    return min(values_in(op, pair)) >= 0


def narrowest_first(op: str, pairs: Iterable[Pair]) -> list[Pair]:
    defined = [(a, b) for a, b in dict.fromkeys(pairs) if b != 0 or op not in "/%"]
    return sorted(defined, key=lambda pair: max(map(width, values_in(op, pair))))


def up_to(op: str, top: int) -> list[Pair]:
    """Operands that reach `top` from below, and would show a narrower type or a lost last digit."""
    root = math.isqrt(top) - 1 | 1
    return {
        "+": [(top - 1, 1), (1 - top, -1), (top, -top + 2)],
        "-": [(top, 2), (top, top - 1), (-top, 1)],
        "*": [(root - 2, root), (top // 3, 3), (top // 5, -5)],
        "/": [(top, 3), (top - 1, top), (-top, 2)],
        "%": [(top, 10), (top - 1, top), (-top, 4)],
    }.get(op, [(top - 1, top), (top, top - 1), (1, top), (-top, top)])


def across(op: str, edge: int) -> list[Pair]:
    """Operands that go just past `edge`. Cut to the bits below it, they give another result."""
    half = 1 << edge.bit_length() // 2
    return {
        "+": [(edge - 1, 1), (2, edge + 1), (-edge, -1)],
        "-": [(edge, 1), (edge + 3, edge), (1, edge + 2)],
        "*": [(half, edge // half), (1, edge + 1), (-edge - 1, 1)],
        "/": [(edge + 1, 1), (edge + 5, edge), (edge + 3, -1)],
        "%": [(edge + 1, 7), (edge + 5, edge + 2), (-edge - 3, edge)],
        "=": [(edge + 1, 1), (0, edge), (edge, edge + 1), (edge + 1, edge + 1), (-edge, edge)],
        "!=": [(edge + 1, 1), (0, edge), (edge, edge + 1), (edge + 1, edge + 1), (-edge, edge)],
    }.get(
        op,
        [(edge - 1, edge), (edge + 1, edge), (edge, edge + 1), (edge, edge), (-edge - 1, -edge)],
    )


def case(name: str, about: str, program: Iterable[str], **keys: object) -> str:
    """A case, whose program has a line for each of `program`."""
    lines = [f"- name: {name}", f'  description: "{about}"']
    lines += [f"  {key.replace('_', '-')}: {value}" for key, value in keys.items() if value]
    lines += ["  program: |", textwrap.indent(";\n".join(program), "    ")]
    return "\n".join(lines)


def scripts(**named: Iterable[int]) -> str:
    def spell(values: Iterable[int]) -> str:
        return textwrap.fill(str(list(values)), 96, subsequent_indent=" " * 6)

    return "".join(f"\n    {name}: {spell(values)}" for name, values in named.items())


def tags(*names: str, **maybe: bool) -> str:
    every = [*names, *(name for name, holds in maybe.items() if holds)]
    return f"[{', '.join(every)}]" if every else ""


def for_each(reads: str, body: Iterable[str]) -> list[str]:
    """Reads a count, and then that many times reads the variables `reads` and runs `body`."""
    turn = [f"input {name}" for name in reads] + [*body, "n := n - 1"]
    return ["input n", "while n > 0 do (\n" + textwrap.indent(";\n".join(turn), "  ") + "\n)"]


def counted(rows: Iterable[tuple[int, ...]]) -> list[int]:
    """The script that feeds `rows` to `for_each`."""
    table = list(rows)
    return [len(table), *(value for row in table for value in row)]


def branch(guard: str) -> str:
    return f"if {guard} then output 1 else output 0"


def overflowing(op: str, edge: int) -> list[Pair]:
    """Operands that fit where `edge` does not, with a result that only `--overflow wrap` defines."""
    top = edge - 1
    return {
        "+": [(top, 1), (top, top), (-edge, -1), (-edge, -edge)],
        "-": [(top, -1), (0, -edge), (-edge, 1), (-edge, top)],
        "*": [(top, 2), (top, top), (-edge, -1), (top - 2, -3)],
    }.get(op, [(-edge, -1)])


def paired_scripts(op: str) -> str:
    signed = [(a * s, b * t) for a, b in SMALL for s, t in [(1, 1), (-1, 1), (1, -1), (-1, -1)]]
    wide = [pair for edge in EDGES for pair in up_to(op, edge - 1) + across(op, edge)]
    # The most negative value of a type has no literal, so only an input can bring it.
    lowest = [(-edge, 2 if op in "/%" else 1) for edge in EDGES if op != "-"]
    pairs = narrowest_first(op, signed + wide + lowest)
    named = {
        "natural": counted(pair for pair in pairs if is_natural(op, pair)),
        "signed": counted(pair for pair in pairs if not is_natural(op, pair)),
    }
    if op in ARITHMETIC:
        named["overflowing"] = counted(pair for edge in EDGES for pair in overflowing(op, edge))
    return scripts(**named)


def operators_on_inputs() -> Iterator[str]:
    for op, name in NAMES.items():
        keys = {"tests": name, "inputs": paired_scripts(op), "max_events": 2000}
        keys["tags"] = tags("input", "wide", rounding=op in "/%")
        body = [f"output a {op} b", f"output (a + 0) {op} (b + 0)"]
        if op in ARITHMETIC:
            body += ["c := a", f"c := c {op} b", "output c"]
        else:
            body += [branch(f"a {op} b"), f"output not a {op} b"]
        about = f"`{op}` on variables and on nested operands, from small values to very large ones."
        yield case(f"{name}-of-inputs", about, for_each("ab", body), **keys)
        if op in COMPARISONS:
            # The body ends the loop through the operands, so that the guard is a bare comparison.
            stop = {"=": "a := 0; b := 1", "!=": "a := 0; b := 0"}.get(
                op, "a := 1; b := 0" if "<" in op else "a := 0; b := 1"
            )
            body = ["r := 0", f"while a {op} b do (r := r + 1; {stop})", "output r"]
            about = f"`{op}` as the guard of a loop, from small values to very large ones."
            yield case(f"{name}-in-while", about, for_each("ab", body), **keys)


def with_literals(op: str, pairs: list[Pair]) -> Iterator[str]:
    """Each pair as two literals, and with each of them in a variable. Negative ones come last."""
    held: dict[str, int] = {}
    for a, b in sorted(pairs, key=lambda pair: not is_natural(op, pair)):
        stale = {name: value for name, value in (("a", a), ("b", b)) if held.get(name) != value}
        held |= stale
        shapes = [f"output {left} {op} {right}" for left, right in [(a, b), ("a", b), (a, "b")]]
        yield "; ".join([f"{name} := {value}" for name, value in stale.items()] + shapes)


def operators_on_literals() -> Iterator[str]:
    for tier in TIERS:
        for op, name in NAMES.items():
            pairs = across(op, 1 << tier.edges[-1]) + up_to(op, tier.largest)
            pairs += [across(op, 1 << edge)[0] for edge in tier.edges[:-1]]
            yield case(
                f"{name}-of-literals-{tier.name}",
                f"`{op}` with a literal on either side, from 2^{tier.edges[0]} to 2^{tier.top} - 1.",
                with_literals(op, pairs),
                tests=f"[{name}, largest-literal]",
                tags=tags(wide=tier.top > 31, rounding=op in "/%"),
            )


def operators_with_small_literals() -> Iterator[str]:
    """A compiler has special code for these, and cannot fold it away when `x` is an input."""
    inputs = scripts(
        natural=counted((x,) for x in [13, 12, 8, 7, 3, 2, 1]),
        signed=counted((x,) for x in [-1, -2, -3, -7, -8, -13]),
    )
    for op, name in NAMES.items():
        literals = [0, 1, 2, 3, 4, 8] if op in ARITHMETIC else [0, 1, 2]
        right = [f"x {op} {n}" for n in literals if n != 0 or op not in "/%"]
        left = [f"{n} {op} x" for n in literals[:3]]
        if op == "-":
            left = ["13 - x"]  # The others are below zero, so they are with the negative literals.
        about = f"`{op}` with a small literal, or with one variable on both sides."
        body = [f"output {expr}" for expr in [*right, *left, f"x {op} x"]]
        keys = {"tests": name, "tags": tags("input", rounding=op in "/%")}
        yield case(f"{name}-of-small-literals", about, for_each("x", body), inputs=inputs, **keys)

        shapes = [f"x {op} -{n}" for n in (1, 2, 4)] + [f"-x {op} 2", f"(x - 1) {op} 2"]
        shapes += [f"{n} {op} x" for n in (-1, -7, 0, 1) if op not in "/%"] + [f"-7 {op} (x + 9)"]
        shapes += [f"x {op} 0"] * (op not in "/%")
        script = counted((x,) for x in [7, 2, 1, 0, -1, -2, -4, -7])
        about = f"`{op}` with a small negative literal, and with zero."
        body = [f"output {expr}" for expr in shapes]
        yield case(f"{name}-of-negatives", about, for_each("x", body), input=script, **keys)


def guards_with_literals() -> Iterator[str]:
    """A compare-and-jump instruction often has a narrower field for its literal."""
    for tier in [Tier((0,), 7), *TIERS]:
        edge = 1 << tier.edges[-1] if tier.top > 7 else 0
        near = [edge + 1, edge, *([edge - 1, 1, 0] if edge else []), tier.largest, -1, -edge - 1]
        keys = {
            "tests": "largest-literal",
            "tags": tags("input", wide=tier.top > 31),
            "input": counted((x,) for x in dict.fromkeys(near)),
        }
        for side, guard in [("right", f"x {{}} {edge}"), ("left", f"{edge} {{}} x")]:
            about = f"Each comparison as the guard of an `if`, with {edge} on the {side}."
            body = [branch(guard.format(op)) for op in COMPARISONS]
            yield case(f"if-literal-{side}-{tier.name}", about, for_each("x", body), **keys)
        # Each body gives `y` a value for which its guard fails.
        stops = {"=": edge + 1, "!=": edge, "<": edge, "<=": edge + 1, ">": edge, ">=": edge - 1}
        loops = [
            f"y := x; while y {op} {edge} do (output {number}; y := {stop})"
            for number, (op, stop) in enumerate(stops.items(), 1)
        ]
        about = f"Each comparison with {edge} as the guard of a loop."
        yield case(f"while-literal-{tier.name}", about, for_each("x", loops), **keys)


def outermost_operators() -> Iterator[str]:
    """A parser calls for an expression in several places, and may take too little in any of them."""
    # Each has values for `a` and `b` that make it false, which is how a loop on it ends.
    forms = {
        "or": ("a > 0 or b > 0", 0, 0),
        "and": ("a > 0 and b > 0", 0, 1),
        "not": ("not a > b", 1, 0),
        "plus": ("a + b", 0, 0),
        "times": ("a * b", 0, 1),
        "negate": ("-a", 0, 0),
    }
    script = counted([(0, 0), (0, 3), (2, 0), (2, 3)])
    for name, (expr, a, b) in forms.items():
        body = [branch(expr), f"x := {expr}", "output x", f"output {expr}", f"output 2 * ({expr})"]
        body += [f"while {expr} do (output 7; a := {a}; b := {b})"]
        about = f"`{expr}` as each kind of guard, as a value and in parentheses."
        keys = {"tests": name, "tags": tags("input"), "input": script}
        yield case(f"{name}-in-each-place", about, for_each("ab", body), **keys)


def single_scripts() -> str:
    near = [0, 1, 2, 3] + [edge + offset for edge in EDGES for offset in (-1, 0, 1)]
    return scripts(
        natural=counted((x,) for x in near), signed=counted((-x,) for x in near if x != 0)
    )


def single_values() -> Iterator[str]:
    places = {
        "if": (["integer-guards"], [branch("x"), branch("x + 0")]),
        "while": (
            ["integer-guards"],
            [f"y := x; while {guard} do (output 1; y := 0); output 0" for guard in ["y", "y + 0"]],
        ),
        "not": (["integer-guards", "not"], ["output not x", "output not x + 0", branch("not x")]),
    }
    for word, other in [("and", 1), ("or", 0)]:
        shapes = [f"x {word} {other}", f"{other} {word} x", f"x {word} x + 0"]
        body = [f"output {shape}" for shape in shapes] + [branch(shape) for shape in shapes[:2]]
        places[word] = (["integer-guards", word], body)
    keys = {"tags": tags("input", "wide"), "inputs": single_scripts()}
    for place, (tests, body) in places.items():
        about = f"`{place}` takes every value but 0 for true, even one whose low bits are all 0."
        program = for_each("x", body)
        yield case(f"truth-in-{place}", about, program, tests=tags(*tests), **keys)
    about = "A value is read, copied and printed whole."
    yield case("copy", about, for_each("x", ["output x", "y := x", "output y"]), **keys)
    body = ["output -x", "output -(x + 0)", "output - -x"]
    yield case("negate", "Unary minus keeps every digit.", for_each("x", body), **keys)

    for tier in TIERS:
        edge, wide = 1 << tier.edges[-1], tags(wide=tier.top > 31)
        near = [(1 << k) + offset for k in tier.edges for offset in (-1, 0, 1)] + [tier.largest]
        body = [f"output {n}; x := {n}; output x" for n in near] + [f"output -{n}" for n in near]
        about = f"Literals from 2^{tier.edges[0]} to 2^{tier.top} - 1 keep every digit."
        yield case(f"literals-{tier.name}", about, body, tests="largest-literal", tags=wide)
        body = [branch(f"{edge}"), f"output not {edge}", f"output {edge} and 1"]
        body += [f"output 1 and {edge}", f"output {edge} or 0", f"output 0 or {edge}"]
        body += [f"x := {edge}", branch("x"), "while x do (output 2; x := 0)"]
        body += [f"while {edge} do output 3"]
        about = f"The literal 2^{tier.edges[-1]} is true, although its low bits are all 0."
        features = "[integer-guards, largest-literal]"
        name = f"truth-of-a-literal-{tier.name}"
        yield case(name, about, body, tests=features, tags=wide, max_events=11)


def nest(depth: int, wrap: Callable[[int, str], str], innermost: str) -> str:
    for level in reversed(range(depth)):
        innermost = wrap(level, innermost)
    return innermost


def balanced(depth: int, index: int = 0) -> str:
    """An expression that needs `depth` + 1 registers in whatever order it is evaluated."""
    if depth == 0:
        return "xyz"[index % 3]
    left, right = (balanced(depth - 1, 2 * index + side) for side in (0, 1))
    return f"({left} {'+-'[(depth + index) % 3 == 0]} {right})"


def expression_sizes() -> Iterator[str]:
    for depth in (5, 9, 17, 33, 70):
        # Every level keeps a computed value alive while the levels inside it are evaluated.
        expr = nest(depth, lambda level, inner: f"(x + {level % 7}) + ({inner})", "x + x")
        about = f"An expression keeps {depth} values waiting at once."
        program = ["x := 2", "x := x + 1", f"output {expr}"]
        yield case(f"expression-{depth}-deep", about, program, tests="nesting")
    for depth in (4, 9):
        about = f"A balanced expression of {1 << depth} operands."
        program = ["x := 5", "y := 3", "z := 2", f"output {balanced(depth)}"]
        yield case(f"expression-of-{1 << depth}-operands", about, program, tests="nesting")
    for word, guard in [("and", "x < {}"), ("or", "x > {}")]:
        chain = f" {word} ".join(guard.format(50 - n) for n in range(40))
        about = f"A chain of 40 `{word}`s is decided by its first, a middle or its last operand."
        program = for_each("x", [branch(chain)])
        keys = {"tests": word, "tags": tags("input"), "input": [4, 60, 30, 11, 10]}
        yield case(f"chain-of-40-{word}s", about, program, **keys)
    about = "A line of over 1,000 characters, with 300 different literals."
    yield case("300-literals", about, ["output " + " + ".join(map(str, range(1, 301)))])


def name_sizes() -> Iterator[str]:
    for length in (17, 33, 65, 300):
        a, b = ("v" * (length - 1) + last for last in "ab")
        about = f"Two names of {length} letters differ only in the last."
        program = [f"{a} := 1", f"{b} := 2", f"output {a}", f"output {b}"]
        yield case(f"names-of-{length}-letters", about, program, tests="names")
    for count in (9, 17, 70, 130, 300):
        names = [f"v{chr(97 + n // 26)}{chr(97 + n % 26)}" for n in range(count)]
        # Many languages reserve these two.
        names = [{"val": "vzl", "var": "vzr"}.get(name, name) for name in names]
        stores = "; ".join(f"{name} := {n % 97 + 1}" for n, name in enumerate(names))
        program = [textwrap.fill(stores, 96), f"output {names[0]} + {names[-1]}"]
        yield case(f"{count}-variables", f"{count} variables each keep their value.", program)
    for digits in (45, 130, 320, 1100):
        number = str(7**2000)[:digits]
        about = f"A literal of {digits} digits keeps them all."
        program = [f"x := {number}", "output x + 1", "output x % 1000003"]
        keys = {"tests": "largest-literal", "tags": tags("wide")}
        yield case(f"literal-of-{digits}-digits", about, program, **keys)
        about = f"An input of {digits} digits keeps them all."
        program = ["input x", "output x", "input x", "output x"]
        keys = {"tests": "input", "tags": tags("input", "wide"), "input": f"[1, -{number}]"}
        yield case(f"input-of-{digits}-digits", about, program, **keys)


def nested_loops(depth: int) -> str:
    """Only three of the loops turn twice, or the turns would be too many."""

    def counter(level: int, inner: str) -> str:
        name = f"i{chr(97 + level // 26)}{chr(97 + level % 26)}"
        turns = 2 if level in (0, depth // 2, depth - 1) else 1
        return f"{name} := 0; while {name} < {turns} do (\n{inner}; {name} := {name} + 1)"

    return nest(depth, counter, "x := x + 1; output x")


def statement_sizes() -> Iterator[str]:
    for depth in (5, 9, 17, 35):
        program = ["x := 0", nested_loops(depth), "output 0"]
        yield case(f"loops-{depth}-deep", f"Loops are nested {depth} deep.", program)
    for depth in (9, 35):
        then = nest(
            depth, lambda k, inner: f"if x > {k} then (\n{inner}) else output {k}", "output 99"
        )
        script = counted((x,) for x in range(depth + 1))
        about = f"Branches are nested {depth} deep."
        keys = {"tags": tags("input"), "input": script}
        yield case(f"branches-{depth}-deep", about, for_each("x", [then]), **keys)
    many = [f"if x = 1 then output {n} else y := {n}" for n in range(1, 141)]
    keys = {"tags": tags("input"), "input": [2, 0, 1]}
    yield case("140-branches", "140 branches follow each other.", for_each("x", many), **keys)
    many = [f"while x < {n} do x := x + 1" for n in range(1, 141)]
    yield case("140-loops", "140 loops follow each other.", ["x := 0", *many, "output x"])

    # Jumps of 8 bits reach past 127 or 255 bytes or instructions, and those of 16 bits past 32,767
    # or 65,535. Long sums get there with few statements, which spares a parser that recurses on `;`.
    for statements, terms in [(12, 1), (40, 1), (140, 1), (300, 12), (300, 112)]:
        body = ";\n".join(["s := s" + "+k" * (terms - 1) + "+1-k"] * statements)
        branches = f"if i = 2 then output 0 else (\n{body}\n)"
        turn = f"i := i + 1; if i < 4 then ({branches}) else output 1; output s"
        size = statements * (terms + 1)
        about = (
            f"Jumps go forwards and backwards over {statements} assignments, with {size} operators."
        )
        program = ["s := 0", "i := 0", "k := 0", f"while i < 4 do ({turn})", "output i"]
        yield case(f"body-of-{size}-operators", about, program, tags=tags(long=terms > 1))


FILES = {
    "boundaries": (
        "Each operator and each test of truth, at the edges of each common type of integer.",
        [
            outermost_operators,
            operators_with_small_literals,
            operators_on_inputs,
            operators_on_literals,
            guards_with_literals,
            single_values,
        ],
    ),
    "sizes": (
        "Each size that an implementation may have a fixed limit on.",
        [expression_sizes, name_sizes, statement_sizes],
    ),
}


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, (about, tables) in FILES.items():
        cases = "\n\n".join(text for table in tables for text in table())
        head = f"# {about}\n# Written by generate.py: change that, and not this.\ntags: [{name}]\n"
        text = f"{head}cases:\n{textwrap.indent(cases, '  ')}\n".replace(": \n", ":\n")
        (folder / f"{name}.yaml").write_text(text)


if __name__ == "__main__":
    main()
