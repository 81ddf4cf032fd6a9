# The language of Wrocław's course on formal languages and translation techniques, as of 2020.
program: "{declarations} BEGIN {body} END"
declaration: DECLARE {names}
separator: ""
block: none
comment: none
skip: none
assign: "{name} := {value};"
input: READ {name};
output: WRITE {value};
if: IF {guard} THEN {then} ELSE {else} ENDIF
if-then: IF {guard} THEN {then} ENDIF
while: WHILE {guard} DO {body} ENDWHILE
"true": none
"false": none
or: none
and: none
not: none
negate: none
parentheses: none
nesting: false
integer-guards: false
truth-values: false
output-anything: false
unassigned: false
names: "[_a-z]+"
