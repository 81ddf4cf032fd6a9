# Expressions in reverse Polish notation.
block: none
if: if {guard} then {then} else {else} end
if-then: if {guard} then {then} end
while: while {guard} do {body} end
or: "{a} {b} or"
and: "{a} {b} and"
equal: "{a} {b} ="
not-equal: "{a} {b} !="
less: "{a} {b} <"
less-or-equal: "{a} {b} <="
greater: "{a} {b} >"
greater-or-equal: "{a} {b} >="
plus: "{a} {b} +"
minus: "{a} {b} -"
times: "{a} {b} *"
divide: "{a} {b} /"
remainder: "{a} {b} %"
not: "{a} not"
negate: none
parentheses: "{a}"
