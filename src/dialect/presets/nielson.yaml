# While as in Nielson and Nielson's "Semantics with Applications". Implementations differ on how far
# a body reaches, so both it and the whole statement are bracketed.
always-block: true
input: none
output: none
if: (if {guard} then {then} else {else})
if-then: none
while: (while {guard} do {body})
or: none
and: "&"
not: "!({a})"
not-equal: none
less: none
greater: none
greater-or-equal: none
divide: none
remainder: none
negate: none
chains: false
integer-guards: false
truth-values: false
names: "[a-z][a-z0-9]*"
keyword-prefixes: false
