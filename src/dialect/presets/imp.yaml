# IMP, with `end` after each body, and no input or output.
block: none
skip: none
input: none
output: none
if: if {guard} then {then} else {else} end
if-then: if {guard} then {then} end
while: while {guard} do {body} end
"true": none
"false": none
remainder: none
negate: none
integer-guards: false
truth-values: false
names: "[A-Za-z][A-Za-z0-9_]*"
keyword-prefixes: false
