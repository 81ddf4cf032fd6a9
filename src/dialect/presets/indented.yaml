# Bodies marked by indentation, as in Python.
separator: ""
block: none
indent: "    "
skip: pass
assign: "{name} = {value}"
input: "{name} = input()"
output: print({value})
if: "if {guard}: {then} else: {else}"
if-then: "if {guard}: {then}"
while: "while {guard}: {body}"
"true": "True"
"false": "False"
equal: "=="
