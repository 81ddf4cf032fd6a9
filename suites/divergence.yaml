# Programs that fall silent for ever. The interpreter must keep running, and neither print nor read.
tags: [divergence]
cases:
  - name: cycle
    description: A loop that keeps changing the state never ends either.
    program: x := 0; while x < 2 do x := 1 - x; output x
    expect: diverges

  - name: before-input
    description: An input after an endless loop is never asked for.
    program: while 1 do skip; input x
    expect: diverges

  - name: in-a-branch
    description: An endless loop in a branch that is not taken does no harm.
    program: if false then while true do skip else output 1
    expect: |
      out 1
      ret

  - name: growing
    description: A loop whose state never repeats runs for ever too.
    program: x := 1; while x > 0 do x := x + 1; output 1

  - name: unused-result
    description: An endless loop cannot be dropped because nothing uses what it computes.
    program: x := 0; while true do x := 1 - x; output 1

  - name: stuck-guard
    description: A loop that cannot change its guard, once entered, never ends.
    tags: [input]
    program: input x; y := 0; while x > 0 do y := 1; output 1
    inputs:
      entered: [1]
      not-entered: [0]

  - name: after-outputs
    description: Every output before an endless loop must appear.
    program: output 1; output 2; while true do skip

  - name: after-an-input
    description: The input before an endless loop is read, and no other.
    tags: [input]
    program: input x; while true do skip; input y
    input: [1, 2]

  - name: on-a-later-turn
    description: A loop that has been printing may fall silent for ever.
    program: i := 0; while true do (if i < 2 then (output i; i := i + 1) else skip)

  - name: inner-loop
    description: An endless inner loop never returns to the outer one.
    program: i := 0; while i < 3 do (output i; while i = 1 do skip; i := i + 1)

  - name: after-a-long-loop
    description: An endless loop is not given up after a million turns. The first loop buys the time to see that.
    tags: [long]
    program: i := 0; while i < 30000 do i := i + 1; while true do skip; output 1
