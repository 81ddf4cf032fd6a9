# Inputs and outputs: each of them, once, and in order.
tags: [input]
cases:
  - name: input-values
    description: An input is a whole line, with its sign.
    tests: input
    program: input x; output x
    inputs:
      zero: [0]
      digits: [90817]
      negative: [-305]

  - name: zero-is-an-input
    description: An input of 0 is a value, and not the end of the input.
    tests: input
    program: input x; input y; output y
    input: [0, 4]

  - name: three-inputs
    description: Inputs arrive in the order in which they are asked for.
    tests: input
    program: input a; input b; input c; output c; output a; output b
    input: [1, 2, 3]

  - name: input-replaces
    description: An input replaces the value that its variable had.
    tests: input
    program: x := 5; input x; output x
    input: [6]

  - name: input-is-a-number
    description: An input is a number, so `+` adds and does not join.
    tests: input
    program: input a; input b; output a + b
    input: [12, 34]

  - name: alternating
    description: Each output is flushed before the next input is read.
    tests: input
    program: output 1; input x; output 2; input y; output 3
    input: [8, 9]

  - name: input-in-a-branch
    description: Only the branch that is taken reads.
    tests: input
    program: input x; if x > 0 then input y else output 0; output x
    inputs:
      taken: [1, 5]
      not-taken: [0, 5]

  - name: input-in-a-loop
    description: An `input` in a loop reads a new value on each turn.
    tests: input
    program: i := 0; while i < 3 do (input x; output x; i := i + 1)
    input: [7, 8, 9]

  - name: input-last
    description: A program may end with an input, and then ends with no more.
    tests: input
    program: output 1; input x
    input: [5, 6]

  - name: waits-at-once
    description: With no input yet, the interpreter waits, and prints nothing.
    tests: input
    program: input x; output x

  - name: waits-in-a-loop
    description: When the inputs run out in a loop, the interpreter waits for more.
    tests: input
    program: while true do (input x; output x + 1)
    input: [1, 2]

  - name: many-inputs
    description: Forty inputs, and then their sum.
    program: s := 0; i := 0; while i < 40 do (input x; s := s + x; i := i + 1); output s
    input: [0, 7, 4, 1, 8, 5, 2, 9, 6, 3, 0, 7, 4, 1, 8, 5, 2, 9, 6, 3, 0, 7, 4, 1, 8, 5, 2, 9, 6, 3, 0, 7, 4, 1, 8, 5, 2, 9, 6, 3]

  - name: guessing-game
    description: Each guess must be seen before its answer, of -1, 0 or 1, can be given.
    program: |
      low := 1; high := 100; answer := 1;
      while answer != 0 do (
        guess := (low + high) / 2;
        output guess;
        input answer;
        if answer < 0 then high := guess - 1 else low := guess + 1
      )
    inputs:
      at-once: [0]
      thirty-seven: [-1, 1, 0]

  - name: calculator
    description: "A protocol with commands: 1 adds, 2 multiplies, 3 prints and 0 ends."
    program: |
      total := 0; input command;
      while command != 0 do (
        if command = 3 then output total else (
          input x;
          if command = 1 then total := total + x else total := total * x
        );
        input command
      )
    inputs:
      session: [1, 5, 3, 2, 4, 3, 0]
      unfinished: [1, 5, 3, 2]

  - name: running-maximum
    description: An output follows only those inputs that are a new maximum.
    program: |
      best := 0; input x;
      while x != 0 do (if x > best then (best := x; output best) else skip; input x)
    input: [3, 1, 4, 1, 5, 0]
