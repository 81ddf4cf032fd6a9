# While from Santa Cruz's course on programming languages: one line, a space round every token.
separator: " ;"
block: "{ {body} }"
always-block: true
one-line: true
comment: none
input: none
output: none
if-then: none
or: ∨
and: ∧
not: ¬ ( {a} )
not-equal: none
less-or-equal: none
greater: none
greater-or-equal: none
divide: none
remainder: none
parentheses: ( {a} )
negate-anything: false
integer-guards: false
truth-values: false
names: "[a-z][a-z0-9]*"
keyword-prefixes: false
