# The While fragment of Lama, from St Petersburg's course on compilers.
block: none
comment: "--"
input: "{name} := read()"
output: write({value})
if: if {guard} then {then} else {else} fi
if-then: if {guard} then {then} fi
while: while {guard} do {body} od
"true": none
"false": none
or: "!!"
and: "&&"
not: none
equal: "=="
negate: none
short-circuit: false
names: "[a-z][A-Za-z0-9_]*"
keyword-prefixes: false
