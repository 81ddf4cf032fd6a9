# Each kind of statement, alone and then combined.
tags: [statements]
cases:
  - name: skip
    description: Does nothing, and ends with exit status 0.
    tests: skip
    program: skip
    expect: ret

  - name: assignment
    description: An assignment prints nothing, reads the old state and replaces the old value.
    program: x := 1; y := x + 1; x := x + y
    expect: ret x=3 y=2

  - name: copy
    description: Assignment copies a value. A later change to the source leaves the copy alone.
    tests: copies
    program: x := 1; y := x; x := 2; output y
    expect: |
      out 1
      ret x=2 y=1

  - name: unassigned
    description: A variable that was never written reads as 0.
    tests: unassigned
    tags: [unassigned]
    program: output x; y := z + 1
    expect: |
      out 0
      ret y=1

  - name: initial-state
    description: The initial state arrives as leading assignments.
    program: output a - b
    state: {a: 10, b: -3}
    expect: |
      out 13
      ret a=10 b=-3

  - name: names
    description: Names have digits and underscores, are case-sensitive, and may start like a keyword.
    tests: names
    program: x := 1; X := 2; _x1 := 3; done := 4; iffy := 5; order := 6; note := 7
    expect: ret X=2 _x1=3 done=4 iffy=5 note=7 order=6 x=1

  - name: sequence
    description: Statements run from left to right.
    program: output 1; output 2; output 3
    expect: |
      out 1
      out 2
      out 3
      ret

  - name: if
    description: A conditional runs exactly one of its branches.
    program: |
      if true then output 1 else output 2;
      if false then output 3 else output 4
    expect: |
      out 1
      out 4
      ret

  - name: if-integer-guard
    description: Any value but 0 is true, negative ones too.
    tests: integer-guards
    program: |
      if 2 then output 1 else output 0;
      if -1 then output 1 else output 0;
      if 0 then output 1 else output 0
    expect: |
      out 1
      out 1
      out 0
      ret

  - name: if-extent
    description: A branch is one statement. What follows the `;` runs either way.
    program: if true then output 1 else output 2; output 3
    expect: |
      out 1
      out 3
      ret

  - name: if-blocks
    description: Parentheses make a branch of several statements, and open no new scope.
    program: |
      if true then (x := 1; output x) else (x := 2; output x);
      if false then (y := 3; output y) else (y := 4; output y)
    expect: |
      out 1
      out 4
      ret x=1 y=4

  - name: if-nested
    description: Each `else` belongs to the nearest `if` that has none yet.
    tests: if
    program: |
      if true then if false then output 1 else output 2 else output 3;
      if false then output 4 else if true then output 5 else output 6
    expect: |
      out 2
      out 5
      ret

  - name: while-never
    description: The guard is tested before the first turn.
    program: while false do output 1; output 2
    expect: |
      out 2
      ret

  - name: while-counts
    description: The guard is tested again before every turn.
    program: i := 0; while i < 3 do (output i; i := i + 1)
    expect: |
      out 0
      out 1
      out 2
      ret i=3

  - name: while-extent
    description: A body is one statement. What follows the `;` runs once, after the loop.
    program: i := 0; while i < 3 do i := i + 1; output i
    expect: |
      out 3
      ret i=3

  - name: while-integer-guard
    description: A loop goes on while its guard is not 0, even when it is negative.
    tests: integer-guards
    program: i := -2; while i do (output i; i := i + 1)
    expect: |
      out -2
      out -1
      ret i=0

  - name: while-finishes-its-turn
    description: A guard that turns false in the middle of the body does not cut the turn short.
    program: x := 1; while x = 1 do (x := 0; output 5)
    expect: |
      out 5
      ret x=0

  - name: while-nested
    description: The inner loop runs to its end on each turn of the outer one.
    program: |
      i := 0;
      while i < 3 do (
        j := 0;
        while j < i do (output 10 * i + j; j := j + 1);
        i := i + 1
      )
    expect: |
      out 10
      out 20
      out 21
      ret i=3 j=2

  - name: while-long
    description: A loop of 20,000 turns. It overflows the stack of an interpreter that recurses for each.
    program: i := 0; while i < 20000 do i := i + 1
    expect: ret i=20000
