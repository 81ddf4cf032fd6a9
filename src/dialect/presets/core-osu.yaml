# Core, from Ohio State's course on programming languages.
program: program {declarations} begin {body} end
declaration: int {names};
separator: ""
block: none
comment: none
skip: none
assign: "{name} = {value};"
input: read {name};
output: write {value};
if: if {guard} then {then} else {else} end;
if-then: if {guard} then {then} end;
while: while {guard} loop {body} end;
"true": none
"false": none
or: "[{a} || {b}]"
and: "[{a} && {b}]"
not: "!{a}"
equal: ({a} == {b})
not-equal: ({a} != {b})
less: ({a} < {b})
less-or-equal: ({a} <= {b})
greater: ({a} > {b})
greater-or-equal: ({a} >= {b})
divide: none
remainder: none
negate: none
# The operands of a comparison are atoms, so it binds most tightly.
precedence: >-
  or, and, not, plus minus, times divide remainder, negate,
  equal not-equal less less-or-equal greater greater-or-equal
chains: false
integer-guards: false
truth-values: false
output-anything: false
unassigned: false
names: "[A-Z]+[0-9]*"
