# What variables hold, and for how long.
tags: [state]
cases:
  - name: overwrite
    description: The last assignment wins.
    program: x := 1; output x; x := 2; output x

  - name: assign-zero
    description: 0 is stored like any other value.
    program: x := 5; x := 0; output x

  - name: reads-its-target
    description: The right side is evaluated before the variable changes.
    program: x := 3; x := x * x + x; output x

  - name: swap
    description: Three assignments exchange two values.
    program: a := 1; b := 2; t := a; a := b; b := t; output a; output b

  - name: value-not-expression
    description: A variable holds a value, and not the expression that gave it.
    program: x := 1; y := x + 1; x := 10; output y

  - name: copy-of-an-input
    description: A copy keeps its value when its source is read into again.
    tags: [input]
    program: input x; y := x; input x; output y
    input: [1, 2]

  - name: copy-of-a-result
    description: A copy keeps its value when its source is computed again.
    program: a := 2; x := a + a; y := x; x := x + 1; output y

  - name: branch-writes
    description: What a branch assigns lasts after it.
    program: x := 1; if x = 1 then x := 2 else x := 3; output x

  - name: else-writes
    description: What an `else` assigns lasts after it.
    program: x := 1; if x = 0 then x := 2 else x := 3; output x

  - name: branch-introduces
    description: A variable first written in a branch lasts after it.
    program: if 1 < 2 then (y := 4; z := 5) else (y := 6; z := 7); output y + z

  - name: loop-introduces
    description: A variable first written in a loop lasts after it.
    program: i := 0; while i < 2 do (y := i + 7; i := i + 1); output y

  - name: unassigned-in-its-own-assignment
    description: A counter needs no first value.
    tests: unassigned
    tags: [unassigned]
    program: n := n + 1; output n

  - name: unassigned-as-a-guard
    description: A variable that was never written is 0 in a guard too.
    tests: unassigned
    tags: [unassigned]
    program: if u = 0 then output 1 else output 2

  - name: unassigned-after-a-branch
    description: An assignment in a branch that is not taken leaves its variable at 0.
    tests: unassigned
    tags: [unassigned]
    program: if 1 > 2 then x := 5 else skip; output x

  - name: unassigned-host-names
    description: Unassigned names are 0, even those that every JavaScript object has.
    tests: [unassigned, names]
    tags: [unassigned]
    program: output toString + constructor + valueOf
