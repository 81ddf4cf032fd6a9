#!/usr/bin/env python3
"""An interpreter for While with input and output. Usage: while.py PROGRAM

The parser turns each phrase into a function that runs it, so there is no syntax tree.
"""

from __future__ import annotations

import operator
import re
import sys
from collections.abc import Callable

Expr = Callable[[], int]
Stmt = Callable[[], object]

state: dict[str, int] = {}


def quotient(a: int, b: int) -> int:
    """Rounds towards zero, where Python's // rounds down."""
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def remainder(a: int, b: int) -> int:
    return a - b * quotient(a, b)


# Loosest first. `not` binds between `and` and the comparisons.
LEVELS = [["or"], ["and"], ["=", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]]
COMPARISONS = 2
OPERATORS: dict[str, Callable[[int, int], int]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": quotient,
    "%": remainder,
}


def binary(symbol: str, left: Expr, right: Expr) -> Expr:
    if symbol == "and":
        return lambda: int(left() != 0 and right() != 0)
    if symbol == "or":
        return lambda: int(left() != 0 or right() != 0)
    apply = OPERATORS[symbol]
    return lambda: int(apply(left(), right()))


def sequence(parts: list[Stmt]) -> None:
    for part in parts:
        part()


def loop(guard: Expr, body: Stmt) -> None:
    while guard():
        body()


class Parser:
    def __init__(self, source: str) -> None:
        tokens = re.findall(r"\w+|:=|[<>!]=|\S", source) + ["the end"]
        self.tokens: list[str] = tokens[::-1]

    def eat(self, token: str) -> bool:
        found = self.tokens[-1] == token
        if found:
            self.tokens.pop()
        return found

    def expect(self, token: str) -> None:
        if not self.eat(token):
            sys.exit(f"syntax error: expected {token}, found {self.tokens[-1]}")

    def name(self) -> str:
        if not self.tokens[-1].isidentifier():
            sys.exit(f"syntax error: unexpected {self.tokens[-1]}")
        return self.tokens.pop()

    def program(self, closer: str) -> Stmt:
        parts = [self.statement()]
        while self.eat(";"):
            parts.append(self.statement())
        self.expect(closer)
        return lambda: sequence(parts)

    def statement(self) -> Stmt:
        if self.eat("skip"):
            return lambda: None
        if self.eat("("):
            return self.program(")")
        if self.eat("input"):
            name = self.name()
            return lambda: state.update({name: int(sys.stdin.readline())})
        if self.eat("output"):
            value = self.expression()
            return lambda: print(value(), flush=True)
        if self.eat("if"):
            guard = self.expression()
            self.expect("then")
            then = self.statement()
            self.expect("else")
            otherwise = self.statement()
            return lambda: then() if guard() else otherwise()
        if self.eat("while"):
            guard = self.expression()
            self.expect("do")
            body = self.statement()
            return lambda: loop(guard, body)
        name = self.name()
        self.expect(":=")
        value = self.expression()
        return lambda: state.update({name: value()})

    def expression(self, level: int = 0) -> Expr:
        if level == len(LEVELS):
            return self.atom()
        if level == COMPARISONS and self.eat("not"):
            operand = self.expression(level)
            return lambda: int(not operand())
        left = self.expression(level + 1)
        while self.tokens[-1] in LEVELS[level]:
            left = binary(self.tokens.pop(), left, self.expression(level + 1))
        return left

    def atom(self) -> Expr:
        if self.eat("-"):
            operand = self.atom()
            return lambda: -operand()
        if self.eat("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.eat("true"):
            return lambda: 1
        if self.eat("false"):
            return lambda: 0
        if self.tokens[-1].isdigit():
            number = int(self.tokens.pop())
            return lambda: number
        name = self.name()
        return lambda: state.get(name, 0)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("usage: while.py PROGRAM")
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)  # By default, Python refuses integers of over 4,300 digits.
    with open(sys.argv[1], encoding="utf-8") as file:
        program = Parser(file.read()).program("the end")
    program()


if __name__ == "__main__":
    main()
