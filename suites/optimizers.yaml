# Programs that tempt an optimizer into changing what can be observed.
tags: [optimizers]
cases:
  - name: unread-input
    description: An input is read even if its value is never used.
    tests: input
    tags: [input]
    program: input x; output 1; input y; output 2
    input: [5, 6]

  - name: input-overwritten
    description: An input is read even if an assignment replaces it at once.
    tests: input
    tags: [input]
    program: input x; x := 0; input y; output y
    input: [5, 6]

  - name: constant-then-input
    description: A variable's constant value is no longer known after an input to it.
    tests: input
    tags: [input]
    program: x := 1; input x; output x + 1
    input: [5]

  - name: constant-then-loop
    description: A variable's constant value is not known in a loop that changes it, nor after.
    program: x := 1; i := 0; while i < 3 do (output x; x := x + x; i := i + 1); output x

  - name: constant-then-branch
    description: A variable's constant value is not known after a branch that may change it.
    tags: [input]
    program: input c; x := 1; if c > 0 then x := 2 else skip; output x
    inputs:
      taken: [1]
      not-taken: [0]

  - name: store-is-read
    description: An assignment is not dead if the next one reads it.
    program: x := 2 + 3; x := x + 1; output x

  - name: store-read-next-turn
    description: An assignment at the end of a body is read on the next turn.
    program: i := 0; p := 9; while i < 3 do (output p; i := i + 1; p := i)

  - name: same-expression-new-value
    description: An expression is evaluated again once one of its variables has changed.
    program: a := 2; b := 3; x := a * b; a := 4; y := a * b; output x; output y

  - name: invariant-in-an-unentered-loop
    description: An assignment cannot be moved out of a loop that may not run.
    program: x := 1; i := 0; while i > 0 do (x := 5; i := i - 1); output x

  - name: invariant-after-its-use
    description: An assignment cannot be moved before a use that precedes it.
    program: x := 1; i := 0; while i < 2 do (output x; x := 5; i := i + 1)

  - name: division-in-dead-code
    description: Folding constants must not divide by zero in code that never runs.
    program: if 1 > 2 then output 1 / 0 else output 2

  - name: halving-a-negative
    description: Dividing by a power of two is not a shift, nor is the remainder a mask.
    tests: divide
    tags: [input, rounding]
    program: input x; output x / 4; output x % 4
    input: [-7]

  - name: quotient-times-divisor
    description: "`x / 3 * 3` is not `x`."
    tests: [divide, times]
    tags: [input]
    program: input x; output x / 3 * 3
    input: [8]

  - name: identities
    description: "`0 - x` and `1 / x` are not `x`, although `x - 0` and `x / 1` are."
    tags: [input]
    program: input x; output 0 - x; output 1 / x; output x - 0; output x / 1; output x * 0
    input: [6]

  - name: neutral-connectives
    description: "`x and true` and `x or false` are 1 or 0, and not `x`."
    tests: [and, or, truth-values, integer-guards]
    program: x := 6; output x and true; output x or false; output true and x

  - name: negated-order
    description: The opposite of `<` is `>=`, which holds of equal values.
    tests: not
    program: x := 4; if not x < 4 then output 1 else output 0; if not x > 4 then output 1 else output 0

  - name: same-state-other-input
    description: A turn that changes no variable does not end a loop that reads.
    tags: [input]
    program: x := 1; while x != 0 do input x; output 9
    input: [1, 1, 1, 0]

  - name: loop-only-in-the-state
    description: A loop with no output still counts, since the final state shows it.
    program: i := 0; s := 0; while i < 4 do (s := s + i; i := i + 1)
