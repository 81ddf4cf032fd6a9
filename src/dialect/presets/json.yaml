# A syntax tree as JSON, for courses that skip the parser.
separator: ""
sequence: '{"type": "seq", "first": {first}, "second": {second}}'
block: none
comment: none
skip: '{"type": "skip"}'
assign: '{"type": "assign", "name": "{name}", "value": {value}}'
input: '{"type": "input", "name": "{name}"}'
output: '{"type": "output", "value": {value}}'
if: '{"type": "if", "guard": {guard}, "then": {then}, "else": {else}}'
if-then: none
while: '{"type": "while", "guard": {guard}, "body": {body}}'
number: '{"type": "number", "value": {value}}'
variable: '{"type": "variable", "name": "{name}"}'
"true": '{"type": "true"}'
"false": '{"type": "false"}'
or: '{"type": "or", "left": {a}, "right": {b}}'
and: '{"type": "and", "left": {a}, "right": {b}}'
equal: '{"type": "=", "left": {a}, "right": {b}}'
not-equal: '{"type": "!=", "left": {a}, "right": {b}}'
less: '{"type": "<", "left": {a}, "right": {b}}'
less-or-equal: '{"type": "<=", "left": {a}, "right": {b}}'
greater: '{"type": ">", "left": {a}, "right": {b}}'
greater-or-equal: '{"type": ">=", "left": {a}, "right": {b}}'
plus: '{"type": "+", "left": {a}, "right": {b}}'
minus: '{"type": "-", "left": {a}, "right": {b}}'
times: '{"type": "*", "left": {a}, "right": {b}}'
divide: '{"type": "/", "left": {a}, "right": {b}}'
remainder: '{"type": "%", "left": {a}, "right": {b}}'
not: '{"type": "not", "operand": {a}}'
negate: none
parentheses: "{a}"
