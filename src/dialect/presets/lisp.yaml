# S-expressions.
program: (seq {body})
separator: ""
block: (seq {body})
comment: ";"
skip: (skip)
assign: (set {name} {value})
input: (read {name})
output: (print {value})
if: (if {guard} {then} {else})
if-then: none
while: (while {guard} {body})
or: (or {a} {b})
and: (and {a} {b})
equal: (= {a} {b})
not-equal: (!= {a} {b})
less: (< {a} {b})
less-or-equal: (<= {a} {b})
greater: (> {a} {b})
greater-or-equal: (>= {a} {b})
plus: (+ {a} {b})
minus: (- {a} {b})
times: (* {a} {b})
divide: (/ {a} {b})
remainder: (% {a} {b})
not: (not {a})
negate: none
parentheses: "{a}"
