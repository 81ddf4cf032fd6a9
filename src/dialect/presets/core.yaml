# The core syntax, which every other dialect extends. `none` says that a dialect lacks something.
extends: none

# The whole program. It may also have {declarations}, which `declaration` fills: once with all the
# {names}, or once for each {name}.
program: "{body}"
declaration: none
# What closes a declaration that goes round all the rest, as in `let x = 0 in … end`. It fills the
# hole {ends} of `program`, once for each variable.
declaration-end: none
# What stands between two statements. Where each statement has its own terminator, it is "".
separator: ";"
# What stands there instead after an `if` or a `while`, or `none` if it is the same.
separator-after-body: none
# What stands there instead inside a body, or `none` if it is the same.
separator-in-body: none
# In a syntax tree, the node for one statement after another, with the holes {first} and {second}.
sequence: none
# What goes round a body of several statements, or `none` if the templates close their own bodies.
block: "({body})"
# A body of one statement needs it too. Set this if a template holds two statements.
always-block: false
# Several statements in a row may not start with an `if` or a `while`.
simple-start: false
# A program or a body may not end with one.
simple-end: false
# A branch holds only one statement, which is not a loop, and stays on the line of its guard.
simple-branches: false
one-line: false
# A body stays on the line of its statement. If only the end of that line closes a loop, no loop is
# inside another, and branches are simple.
one-line-bodies: false
# No line may start with a blank, so bodies are not indented.
flush: false
# One level of indentation, where that is what marks a body. A hole of `program` that starts a line
# with one level has all its lines indented, as in "def main():\n    {body}".
indent: none
# What starts a comment that runs to the end of the line. Comments are read, and never printed.
comment: "#"

skip: skip
assign: "{name} := {value}"
input: input {name}
output: output {value}
if: if {guard} then {then} else {else}
if-then: if {guard} then {then}
while: while {guard} do {body}
# Other loops, with the same holes. `until` tests at its start, and the other two at their end.
# `do-while` goes on while its guard holds, and the other two stop when it does. They are printed
# only where there is no `while`.
until: none
do-while: none
repeat-until: none
# Where there is no `plus`, the statements that add 1 to {name} and take 1 from it. They may also
# have {a}, a variable to start from, and {value}, the amount. `assign` is then used only for 0, and
# a {guard} is only a variable, which holds unless it is 0.
successor: none
predecessor: none
# Where there is no `output`, the one variable whose final value is printed.
result: none

# What goes round a literal's {value} and a variable's {name} in an expression, if anything.
number: none
variable: none
"true": "true"
"false": "false"
# An operator is its symbol, or a template such as "[{a} && {b}]".
or: or
and: and
not: not
equal: "="
not-equal: "!="
less: "<"
less-or-equal: "<="
greater: ">"
greater-or-equal: ">="
plus: "+"
minus: "-"
times: "*"
divide: "/"
remainder: "%"
negate: "-{a}"
# Where no operator can be misread, as in prefix and postfix notation, this is just "{a}".
parentheses: "({a})"
# A guard may have parentheses in it.
guard-parentheses: true
# A comparison may start with one: (a + b) * c < d.
leading-parenthesis: true
# An operand of `and`, `or` or `not` may itself be one of them.
nested-conditions: true
# Where a guard can have no parentheses or no nesting, it may still have one `and`, `or` or `not`
# on comparisons of variables and literals.
flat-connectives: false
# The operators, with a comma between two levels, loosest first.
precedence: >-
  or, and, not, equal not-equal less less-or-equal greater greater-or-equal,
  plus minus, times divide remainder, negate
# Operators of one level may follow each other, and then group to the left: a - b - c.
chains: true
# An operand may itself be an operation.
nesting: true
# `negate` applies to any expression, and not only to a literal.
negate-anything: true
# A number may stand where a condition is wanted.
integer-guards: true
# A condition may stand where a number is wanted, and is 1 or 0.
truth-values: true
short-circuit: true
# Each operand of a comparison must be a variable, and likewise each one of + - * / and %.
simple-comparisons: false
simple-arithmetic: false
# `output` takes any expression, and not only a variable.
output-anything: true
# A variable alone may be the value that is assigned: y := x.
copies: true
# A variable may be read, as 0, before it is written.
unassigned: true
# A regular expression for the names of variables.
names: "[A-Za-z_][A-Za-z0-9_]*"
# A name may start with a keyword.
keyword-prefixes: true
# Words that no template has and that may not be names, in any case, such as `for var`.
reserved: none
# How many variables a program may have, with those that a rewrite adds, or `none` if any number.
most-variables: none
# The largest number that may be written as a literal, or `none` if any may.
largest-literal: none
