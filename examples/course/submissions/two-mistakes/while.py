"""Lets Python evaluate the expressions, and so gets its division, `and` and `or`."""

import re
import sys
from collections import defaultdict

SPELLINGS = {"=": "==", "/": "//", "true": "1", "false": "0"}
ENDERS = {";", "then", "else", "do", "."}

with open(sys.argv[1], encoding="utf-8") as file:
    tokens: list[str] = re.findall(r"\w+|:=|[<>!]=|\S", file.read()) + ["."]


def expression() -> str:
    words, depth = [], 0
    while tokens[0] not in ENDERS and (tokens[0] != ")" or depth > 0):
        token = tokens.pop(0)
        depth += (token == "(") - (token == ")")
        is_name = token.isidentifier() and token not in ("and", "or", "not", *SPELLINGS)
        words.append(f"state[{token!r}]" if is_name else SPELLINGS.get(token, token))
    return f"int({' '.join(words)})"


def statement(indent: str) -> str:
    token = tokens.pop(0)
    if token == "(":
        return block(indent)
    if token == "skip":
        return f"{indent}pass\n"
    if token == "input":
        return f"{indent}state[{tokens.pop(0)!r}] = int(input())\n"
    if token == "output":
        return f"{indent}print({expression()})\n"
    if token in ("if", "while"):
        text = f"{indent}{token} {expression()}:\n"
        tokens.pop(0)
        text += statement(indent + " ")
        return text + (
            f"{indent}{tokens.pop(0)}:\n{statement(indent + ' ')}" if token == "if" else ""
        )
    tokens.pop(0)
    return f"{indent}state[{token!r}] = {expression()}\n"


def block(indent: str) -> str:
    text = statement(indent)
    while tokens.pop(0) == ";":
        text += statement(indent)
    return text


exec(block(""), {"state": defaultdict(int)})
