# In the manner of C, without declarations.
separator: ""
block: "{ {body} }"
always-block: true
comment: //
skip: none
assign: "{name} = {value};"
input: "{name} = read();"
output: print({value});
if: if ({guard}) {then} else {else}
if-then: if ({guard}) {then}
while: while ({guard}) {body}
"true": none
"false": none
or: "||"
and: "&&"
not: "!{a}"
equal: "=="
precedence: >-
  or, and, equal not-equal, less less-or-equal greater greater-or-equal,
  plus minus, times divide remainder, not negate
