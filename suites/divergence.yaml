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
