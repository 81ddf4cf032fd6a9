# How interpreters usually spell things, the commonest first. These are one source of candidates,
# beside the interpreter's own samples and error messages.
#
# In a shape, $slot stands for each of the words of that name, and $slot:then for the same with
# {then} in place of {body}. Each shape is also tried in the case that the evidence suggests.
# {spare} is a variable that nothing else uses.
words:
  becomes: [":=", "=", "<-", "←"]
  let: [let, set, assign, "set!", setq, define]
  declare: [var, int, let, local]
  integer: [int, integer, number]
  output: [output, write, print, "!", println, writeln, put, out, "@print", display, show, echo]
  input: [input, read, "?", readln, get, in, readint, readInt, read_int, scan]
  skip: [skip, pass, nop, noop]
  while: [while]
  until: [until]
  # What follows the guard of a loop, and never that of a branch.
  loop: [loop]
  for: [for]
  do: [do, loop, begin, then]
  od: [end, endwhile, od, done, end while, end loop, wend, endloop, enddo, elihw]
  if: [if]
  then: [then, do]
  else: [else, elif, elsif, elseif]
  fi: [fi, end, endif, end if, done]
  block: ["({body})", "{ {body} }", "begin {body} end", "( {body} )", "[ {body} ]"]
  to-number: [int, num, number, parseInt, tonumber, toint]
  to-text: [str, toString, to_string, intToStr, string]
  function: [func, fn, function]
  sequence: [seq, begin, do, block, progn]
  plus: ["+", add, plus]
  minus: ["-", "−", sub, minus]
  times: ["*", "×", mul, mult, times]
  divide: ["/", div, "//", quotient]
  remainder: ["%", mod, rem, remainder]
  less: ["<", lt, less]
  less-or-equal: ["<=", "≤", "=<", le, leq]
  equal: ["=", "==", eq, equal]
  greater: [">", gt, greater]
  not-equal: ["!=", "<>", "/=", "#", "≠", "~=", ne, neq]
  greater-or-equal: [">=", "≥", "=>", ge, geq]
  and: [and, "&&", "∧", "&", "/\\", "^", andalso]
  or: [or, "||", "∨", "|", "!!", "\\/", orelse]
  not: [not, "!", "¬", "~"]
  "true": ["true", tt, "#t"]
  "false": ["false", ff, "#f"]
  successor: [succ, inc, incr, S]
  predecessor: [pred, dec, decr, P]
  clear: [clear, zero, reset]

# In these slots, a keyword of the interpreter that no list has is tried as well.
open: [output, input]

shapes:
  assign:
    - "{name} $becomes {value}"
    - "$let {name} $becomes {value}"
    - "($let {name} {value})"
    - "${name} = {value}"
    - "($becomes {name} {value})"
    - "$let {name} {value}"
    - "$let {name} to {value}"
  output:
    - "$output {value}"
    - "$output({value})"
    - "($output {value})"
    - "{value}"
    - "$output($to-text({value}))"
    - "$output(\"\" + {value})"
    - "cout << {value} << endl"
    - "cout << {value}"
    - "printf(\"%d\\n\", {value})"
  input:
    - "$input {name}"
    - "$input({name})"
    - "{name} $becomes $input()"
    - "{name} $becomes $input"
    - "($input {name})"
    - "{name} $becomes $input(\"\")"
    - "{name} $becomes $input \"\""
    - "cin >> {name}"
    - "scanf(\"%d\", &{name})"
  skip: ["$skip", "($skip)"]
  # Keywords of larger languages, which a test may well use as names.
  reserved: [case, const, def, end, for, fun, in, int, let, mod, new, of, step, to, type, val, var]
  # Three in four of the public interpreters that were probed have one of the first six.
  while:
    - "while {guard} do $block"
    - "while ( {guard} ) { {body} }"
    - "while {guard} do {body} $od"
    - "while {guard} { {body} }"
    - "while {guard} {body} $od"
    - "while {guard} $do {body} $od"
    - "loop while {guard} {body} end loop"
    - "while ( {guard} ) $block"
    - "while {guard} $block"
    - "(while {guard} do $block)"
    - "(while {guard} do {body})"
    - "while ( {guard} ) do $block"
    - "while {guard}: {body}"
    - "while ( {guard} ) $do {body} $od"
    - "while {guard} {body}"
    - "while {guard} do {body}"
    - "(while {guard} ($sequence {body}))"
    - "{ while {guard} do $block }"
    - "while {guard} do $block $od"
    - "while {guard}: {body} $od"
    - "do while {guard} {body} loop"
  # These come first where it seems to know `for` and not `while`.
  for:
    - "$for {guard} $block"
    - "$for ( ; {guard} ; ) $block"
    - "$for {spare} $becomes 0; {guard}; {spare} $becomes 0 $block"
    - "$for ( {spare} $becomes 0; {guard}; {spare} $becomes 0 ) $block"
    - "$for ( {guard} ) $block"
  # These are tried only where no `while` works.
  until: ["$until {guard} do {body} $od", "$until ( {guard} ) $block", "$until {guard} $block"]
  do-while:
    - "do {body} while {guard} enddo"
    - "do {body} while [{guard}] enddo"
    - "do $block while ( {guard} )"
    - "do $block while {guard}"
    - "do {body} while {guard}"
  repeat-until:
    - "repeat {body} $until {guard}"
    - "repeat $block $until {guard}"
    - "repeat $block $until ( {guard} )"
    - "do {body} $until {guard}"
    - "do $block $until ( {guard} )"
    - "repeat $block $until {guard} $od"
  if:
    - "if {guard} then $block:then else $block:else"
    - "if {guard} $then {then} else {else} $fi"
    - "if ( {guard} ) $block:then else $block:else"
    - "if {guard} $block:then else $block:else"
    - "(if {guard} then $block:then else $block:else)"
    - "(if {guard} then {then} else {else})"
    - "if ( {guard} ) then $block:then else $block:else"
    - "if {guard}: {then} else: {else}"
    - "if ( {guard} ) $then {then} else {else} $fi"
    - "if {guard} {then} else {else} $fi"
    - "if {guard} then {then} else {else}"
    - "(if {guard} ($sequence {then}) ($sequence {else}))"
    - "{ if {guard} then $block:then else $block:else }"
    - "if {guard} then $block:then else $block:else $fi"
    - "if ( {guard} ) $block:then $block:else"
    - "if {guard} then {then} else $block:else"
    - "if ( {guard} ) {then} else {else}"
  # $operator stands for the words of the operator that is sought.
  operator:
    - "{a} $operator {b}"
    - "({a} $operator {b})"
    - "( {a} $operator {b} )"
    - "($operator {a} {b})"
    - "{a} {b} $operator"
    - "$operator {a} {b}"
    - "$operator({a}, {b})"
  connective: ["({a}) $operator ({b})", "[{a} $operator {b}]", "({a} $operator {b})"]
  not: ["$not {a}", "$not({a})", "$not ({a})", "$not ( {a} )", "($not {a})", "$not { {a} }", "{a} $not"]
  "true": ["$true"]
  "false": ["$false"]
  successor:
    - "{name} $becomes {a} + {value}"
    - "{name} $becomes $successor({a})"
    # Two statements.
    - "{spare} $becomes 1 ;; {name} $becomes {a} + {spare}"
    - "{name} += {value}"
    - "{name}++"
    - "$successor {name}"
    - "$successor({name})"
  predecessor:
    - "{name} $becomes {a} - {value}"
    - "{name} $becomes $predecessor({a})"
    - "{name} -= {value}"
    - "{name}--"
    - "$predecessor {name}"
    - "$predecessor({name})"
  counting-while:
    - "WHILE {guard} DO {body} END"
    - "while {guard} do {body} od"
    - "WHILE {guard} DO {body} OD"
    - "while {guard} do {body} end"
  # How a language that only counts says that a variable is not 0. Nothing writes {spare}.
  not-zero: ["{guard} $not-equal 0", "{guard}", "{guard} > 0", "{guard} not 0", "{guard} $not-equal {spare}"]
  # A whole program that ends by printing its state.
  epilogue: ["{body}; $output", "({body}; $output)"]
  result: [x0, x_0, result, res, x, output, out]

# What is typed at an interactive prompt. Each may also have a mark such as `:` before it.
commands:
  help: [help, h, "?"]
  quit: [quit, exit, q, bye, close, sair, salir, quitter, beenden]
  # A line that ends a program. These are tried only if the source has them.
  end: [END, end, EOF, ".", "$", "#", "_", ";;"]
  # The command that runs a file, or what a menu says of the entry that does.
  run: [interpret, run, exec, ejecut, eval, file, load]
  # The argument before a file that says to run it.
  subcommands: [run, interpret, exec, execute, eval]
  # Any command that has one of these in it may run what was typed, or print the state.
  show: [env, mem, state, store, var, dump, run, exec, print, show]

# A whole program, with the keys that go with it.
frames:
  - {program: "{body}"}
  - {program: "{declarations} begin {body} end.", declaration: "var {names};"}
  - {program: "program {declarations} begin {body} end", declaration: "int {names};", names: "[A-Z]+"}
  - {program: "{declarations} {body}", declaration: "int {names};"}
  - {program: "{declarations} {body}", declaration: "int {name};"}
  - {program: "{declarations} {body}", declaration: "var {name};"}
  - {program: "begin {body} end"}
  - {program: "{ {body} }"}
  - {program: "program {body}"}
  - {program: "program { {declarations} {body} }", declaration: "int {names};"}
  - {program: "{declarations} BEGIN {body} END", declaration: "DECLARE {names}"}
  - {program: "{declarations} BEGIN {body} END", declaration: "VAR {names}"}
  - {program: "PROGRAM IS {declarations} IN {body} END", declaration: "{names}"}
  - {program: "PROGRAM IS {declarations} BEGIN {body} END", declaration: "VAR {names}"}
  - {program: "program p; {declarations} begin {body} end.", declaration: "var {names};"}
  - {program: "{declarations} {body}", declaration: "var {names};"}
  - {program: "{declarations} {body}", declaration: "var {name} = 0;"}
  - {program: "{declarations} {body}", declaration: "let {name} = 0;"}
  - {program: "{declarations} {body}", declaration: "int {name} = 0;"}
  - {program: "{declarations} { {body} }", declaration: "int {names};"}
  - {program: "program {declarations} begin {body} end", declaration: "var {names} : nat;"}
  - {program: "program {declarations} begin {body} end", declaration: "var {names} : int;"}
  - {program: "procedure p is {declarations} begin {body} end", declaration: "integer {name};"}
  - {program: "program p; {declarations} begin {body} end.", declaration: "var {names} : integer;"}
  - {program: "{declarations} {body}", declaration: "DECLARE {name} : INTEGER"}
  - {program: "($sequence {body})"}
  - {program: "int main() { {declarations} {body} return 0; }", declaration: "int {name};"}
  - {program: "void main() { {declarations} {body} }", declaration: "int {name};"}
  - {program: "$function main() { {body} }"}
