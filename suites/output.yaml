# Outputs, with no input.
tags: [output]
cases:
  - name: zero
    description: 0 is printed like any other value.
    program: x := 0; output x

  - name: negative
    description: A negative value is printed with its sign.
    program: x := 3 - 8; output x

  - name: repeated
    description: Equal outputs are all printed.
    program: x := 7; output x; output x; output x

  - name: value-at-the-time
    description: An output is the value at that moment, and not the final one.
    program: x := 1; output x; x := 2; output x; x := 3

  - name: changes-nothing
    description: An output leaves its variables alone.
    program: x := 4; output x + 1; output x

  - name: only-outputs-print
    description: Assignments, guards and the final state print nothing.
    program: x := 1; if x = 1 then x := 2 else skip; while x < 3 do x := x + 1

  - name: many
    description: Every one of 120 outputs is printed.
    tags: [long]
    program: i := 0; while i < 120 do (output i; i := i + 1)

  - name: endless
    description: Outputs must appear while the program runs, since it never ends.
    program: i := 0; while true do (output i; i := 1 - i)
    max-events: 12

  - name: before-a-long-computation
    description: An output is not lost or reordered when work follows it.
    program: output 1; i := 0; while i < 90 do i := i + 1; output 2
