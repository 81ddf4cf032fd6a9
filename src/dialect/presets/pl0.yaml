# Wirth's PL/0, with `read` and `write`.
program: "{declarations} begin {body} end."
declaration: var {names};
block: begin {body} end
comment: none
skip: none
input: read {name}
output: write {value}
if: none
"true": none
"false": none
or: none
and: none
not: none
not-equal: "#"
remainder: none
negate: none
integer-guards: false
truth-values: false
names: "[a-z][a-z0-9]*"
