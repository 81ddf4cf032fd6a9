# Branches and loops, and where each one ends.
tags: [control]
cases:
  - name: else-not-run
    description: After the `then` branch, the `else` branch does not run, even if the guard has changed.
    program: x := 1; if x = 1 then x := 2 else output 9; output x

  - name: branch-not-evaluated
    description: A branch that is not taken is not evaluated.
    program: z := 0; if z = 0 then output 1 else output 10 / z

  - name: body-not-evaluated
    description: The body of a loop that is not entered is not evaluated.
    program: z := 0; while z > 0 do output 10 / z; output 1

  - name: else-if-chain
    description: The first guard that holds decides.
    tags: [input]
    program: |
      input x;
      if x < 10 then output 1 else if x < 20 then output 2 else output 3
    inputs:
      first: [5]
      second: [15]
      last: [25]

  - name: skip-goes-on
    description: "`skip` does nothing, and the program goes on."
    tests: skip
    program: skip; output 1; skip; skip; output 2

  - name: skip-in-a-loop
    description: "`skip` in a loop's body ends neither the turn nor the loop."
    tests: skip
    program: i := 0; while i < 3 do (if i = 1 then skip else output i; i := i + 1)

  - name: after-a-branch-in-a-body
    description: Inside a body too, what follows an `if` runs either way.
    program: i := 0; while i < 2 do (i := i + 1; if i = 1 then output 10 else output 20; output i)

  - name: after-a-loop-in-a-branch
    description: Inside a branch too, what follows a loop runs once.
    program: i := 0; if i = 0 then (while i < 2 do i := i + 1; output i) else skip

  - name: loop-as-a-branch
    description: A loop may be a whole branch, and ends before the `else`.
    program: i := 0; if i = 0 then while i < 2 do i := i + 1 else output 9; output i

  - name: branch-as-a-body
    description: An `if` may be a whole body, and ends before the `;`.
    program: i := 0; while i < 4 do if i = 0 then i := 3 else i := i + 1; output i

  - name: after-a-block
    description: What follows a body in parentheses runs once, after the loop.
    program: i := 0; while i < 2 do (output i; i := i + 1); output 9

  - name: one-turn
    description: A loop may run exactly once.
    program: i := 0; while i < 1 do (output 7; i := i + 1)

  - name: no-turn
    description: A loop whose guard is false at first changes nothing.
    program: i := 5; while i < 5 do i := i + 1; output i

  - name: counts-down
    description: Any number but 0 keeps a loop going, and not only 1.
    tests: integer-guards
    program: i := 3; while i do (output i; i := i - 1)

  - name: bound-changes
    description: The whole guard is evaluated again on each turn, its bound too.
    program: i := 0; n := 6; while i < n do (i := i + 1; n := n - 1); output i

  - name: guard-false-in-mid-turn
    description: The guard is tested between turns, and not between statements.
    program: i := 0; while i < 2 do (i := i + 10; output i; i := i - 9)

  - name: two-loops
    description: A second loop starts afresh after the first.
    program: i := 0; while i < 2 do i := i + 1; while i < 5 do i := i + 2; output i

  - name: three-deep
    description: The end of an inner loop leaves the outer ones running.
    program: |
      n := 0; i := 0;
      while i < 2 do (
        j := 0;
        while j < 3 do (
          k := 0;
          while k < 2 do (n := n + 1; k := k + 1);
          j := j + 1
        );
        i := i + 1
      );
      output n

  - name: deep-branches
    description: Branches nest, and each `else` finds its own `if`.
    tests: if
    program: |
      x := 4;
      if x > 1 then if x > 2 then if x > 3 then if x > 4 then output 5
      else output 4 else output 3 else output 2 else output 1

  - name: long-sequence
    description: A program may have many statements in a row.
    tags: [long]
    program: |
      x := 0;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1; x := x + 1;
      output x

  - name: 130-turns
    description: A loop has no cap on its turns.
    tags: [long]
    program: i := 0; while i < 130 do i := i + 1; output i

  - name: 1500-turns
    description: A loop of 1,500 turns must use no more stack than a loop of one.
    tags: [long]
    program: i := 0; while i < 1500 do i := i + 1; output i

  - name: many-short-loops
    description: No loop here is long, but the program takes over 10,000 steps.
    tags: [long]
    program: |
      i := 0; n := 0;
      while i < 70 do (
        j := 0;
        while j < 70 do (n := n + 1; j := j + 1);
        i := i + 1
      );
      output n
