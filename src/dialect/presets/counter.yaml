# The WHILE programs of courses on computability. Use it with `semantics: {negatives: undefined}`.
block: none
skip: none
assign: none
input: none
output: none
if: none
if-then: none
while: WHILE {guard} != 0 DO {body} END
successor: "{name} := {a} + {value}"
predecessor: "{name} := {a} - {value}"
result: x0
"true": none
"false": none
or: none
and: none
equal: none
not-equal: none
less: none
less-or-equal: none
greater: none
greater-or-equal: none
plus: none
minus: none
times: none
divide: none
remainder: none
not: none
negate: none
parentheses: none
names: x[0-9]+
