# Truth values and connectives.
tags: [logic]
cases:
  - name: and-table
    description: "`and` holds when both sides do."
    tests: and
    program: |
      t := 1; f := 0;
      if f = 1 and f = 1 then output 1 else output 0;
      if f = 1 and t = 1 then output 1 else output 0;
      if t = 1 and f = 1 then output 1 else output 0;
      if t = 1 and t = 1 then output 1 else output 0

  - name: or-table
    description: "`or` holds when either side does, and when both do."
    tests: or
    program: |
      t := 1; f := 0;
      if f = 1 or f = 1 then output 1 else output 0;
      if f = 1 or t = 1 then output 1 else output 0;
      if t = 1 or f = 1 then output 1 else output 0;
      if t = 1 or t = 1 then output 1 else output 0

  - name: not-guard
    description: "`not` turns a comparison round."
    tests: not
    program: x := 1; if not x = 1 then output 1 else output 0; if not x = 2 then output 1 else output 0

  - name: and-gives-one
    description: "`and` gives 1, and not its right operand."
    tests: [and, truth-values, integer-guards]
    program: x := 5; output x and 7

  - name: or-gives-one
    description: "`or` gives 1, and not its first true operand."
    tests: [or, truth-values, integer-guards]
    program: x := 5; output x or 0; output 0 or x

  - name: and-not-bitwise
    description: 1 and 2 are both true, although they share no bit.
    tests: [and, integer-guards]
    program: x := 1; if x and 2 then output 1 else output 0

  - name: or-of-opposites
    description: 1 and -1 are both true, although they add up to 0.
    tests: [or, integer-guards]
    program: x := 1; if x or 0 - x then output 1 else output 0

  - name: negatives-are-true
    description: A negative operand of a connective is true.
    tests: [truth-values, integer-guards]
    program: x := -2; output x and x; output x or 0

  - name: not-of-a-number
    description: "`not` gives 0 for every number but 0. It is neither bitwise nor `1 - x`."
    tests: [not, truth-values, integer-guards]
    program: x := 2; output not x

  - name: double-not
    description: "`not not x` is 1 or 0, and not `x`."
    tests: [not, truth-values, integer-guards]
    program: x := 7; output not not x

  - name: and-protects
    description: "`and` does not evaluate its right operand when the left one is false."
    tests: short-circuit
    program: z := 0; if z != 0 and 10 / z > 1 then output 1 else output 0

  - name: or-protects
    description: "`or` does not evaluate its right operand when the left one is true."
    tests: short-circuit
    program: z := 0; if z = 0 or 10 / z > 1 then output 1 else output 0

  - name: loop-guard-protects
    description: A loop's guard short-circuits too, on every turn.
    tests: short-circuit
    program: n := 2; while n != 0 and 10 / n > 0 do n := n - 1; output n

  - name: long-conjunction
    description: Every operand of a chain of `and` counts.
    tests: and
    program: x := 1; if x = 1 and x < 2 and x > 5 then output 1 else output 0

  - name: long-disjunction
    description: Every operand of a chain of `or` counts.
    tests: or
    program: x := 1; if x = 2 or x > 2 or x < 5 then output 1 else output 0

  - name: literals-as-numbers
    description: "`true` and `false` are 1 and 0 in arithmetic."
    tests: truth-values
    program: output true + true; output false - true

  - name: truth-stored
    description: A stored comparison is a number, and prints as one.
    tests: truth-values
    program: b := 1 < 2; output b; if b then output 7 else output 8

  - name: truth-counted
    description: Comparisons can be added up.
    tests: truth-values
    program: x := 5; output (x > 1) + (x > 3) + (x > 9)

  - name: truth-compared
    description: A truth value equals the number that it is.
    tests: truth-values
    program: x := 5; output (x > 1) = 1; output true = 2
