# Rewrites that tempt an optimiser, each on values for which it is wrong. The values are inputs, so
# that nothing can be folded away first.
tags: [rewrites, input]
cases:
  - name: quotients-do-not-cancel
    description: A quotient has lost its remainder, and multiplying does not bring that back.
    tests: divide
    program: input x; input y; output x / y * y; output y * (x / y); output x / 2 * 2; output x / 2 + x / 2; output x / y * 3
    inputs: {natural: [7, 2], signed: [-7, 2]}

  - name: quotients-do-not-distribute
    description: The quotient of a sum or a product is not made from the quotients of its parts.
    tests: divide
    program: input x; input y; output (x + y) / 2; output x * y / 2; output x * (y / 2); output (x + 1) / 2; output (x * 2 + 1) / 2; output (x - y) / 4
    inputs: {natural: [9, 3], signed: [-9, 3]}

  - name: quotients-do-not-associate
    description: "`a / (b / c)` is neither `a / b / c` nor `a * c / b`."
    tests: divide
    program: input x; input y; output x / (y / 2); output x / y / 2; output x / 3 / 2; output x / (y + 1); output 50 / (x / y)
    input: [41, 7]

  - name: quotients-by-constants
    description: Multiplying by a reciprocal, or shifting, is not exact for every dividend.
    tests: divide
    tags: [rounding]
    program: input x; output x / 3; output x / 5; output x / 7; output x / 10; output x / 16; output x / 49; output x / 256; output x / 1024
    inputs: {multiple: [1470], large: [2147483519], signed: [-2147483519], small: [-1]}

  - name: remainders-by-constants
    description: A remainder by a power of two is not a mask when the dividend is negative.
    tests: remainder
    tags: [rounding]
    program: input x; output x % 2; output x % 16; output x % 256; output x % 10; output x % 6; output x % 4 % 3; output (x + 3) % 4; output x * 3 % 4
    inputs: {natural: [1023], signed: [-1023]}

  - name: odd-is-not-one
    description: An odd negative number does not leave the remainder 1, unless `/` rounds down.
    tests: remainder
    tags: [rounding]
    program: input x; if x % 2 = 1 then output 1 else output 0; if x % 2 != 0 then output 1 else output 0; if x % 3 >= 0 then output 1 else output 0
    input: [-7]

  - name: products-by-constants
    description: A product by a constant may be made of shifts and sums, but must come out the same.
    tests: times
    program: input x; output x * 5; output x * 6; output x * 7; output 9 * x; output x * 12; output x * 16; output 255 * x; output x * 256; output x * -8
    inputs: {natural: [11], signed: [-11]}

  - name: constants-regrouped
    description: Constants that are gathered across a `-` change their sign.
    program: input x; output x - 3 + 5; output x - 3 - 5; output x + 3 - 5; output 50 - x - 3; output 50 - (x - 3); output 50 - (x + 3); output 50 - x + 3; output 2 * (x + 3); output (x - 3) * 2; output x - 2 * 3
    input: [20]

  - name: negations-moved
    description: A negation applies to the whole of its operand.
    program: input x; input y; output x - -y; output x + -y; output -x - y; output -(x - y); output -(x + y); output -x * -y; output -(x * y); output 0 - (0 - x); output x - (y - x)
    input: [9, 4]

  - name: negated-zero
    description: "`-0` is 0, even among natural numbers, and the sum after it is not negated."
    program: input x; output -x + 3
    input: [0]

  - name: comparisons-scaled
    description: Dividing or negating both sides does not keep an order.
    program: input x; input y; output x / 2 < y / 2; output x / 2 = y / 2; output x * 2 < 9; output x * 2 = 9; output x / 2 > 2; output -x < -y; output x * -3 < y * -3; output x - y < 0; output 0 - x < 1
    inputs: {less: [4, 5], greater: [5, 4]}

  - name: comparisons-shifted
    description: Moving a constant across a comparison must keep its strictness.
    program: input x; output x + 1 > 5; output x + 1 >= 5; output x - 1 < 3; output x - 1 <= 3; output 9 - x < 5; output 9 - x >= 5; output x + 1 > x; output x < x + 1
    inputs: {below: [3], at: [4], above: [5]}

  - name: truth-is-not-one
    description: A true value need not be 1, but the result of a connective is 0 or 1.
    tests: [integer-guards, truth-values]
    program: input x; output not not x; output x and x; output x or x; output x = true; output x != false; output x and not x; output x or not x; output (x and 1) + 1; output (not x) = 0; output (x > 0) = 2
    inputs: {two: [2], zero: [0], signed: [-3]}

  - name: negations-pushed-in
    description: Negating a connective exchanges `and` and `or`, and negating an order adds or drops equality.
    tests: not
    program: |
      input x;
      input y;
      if not (x > 0 and y > 0) then output 1 else output 0;
      if not (x > 0 or y > 0) then output 1 else output 0;
      if not x > 0 and not y > 0 then output 1 else output 0;
      if not (x <= y or not x >= y) then output 1 else output 0;
      while not (x > 1 or y > 2) do (x := x + 1; y := y + 1);
      output x
    explore: {values: [0, 1], depth: 2}

  - name: guards-merged
    description: Two tests of one variable make a range only if they are joined in the right way.
    program: input x; if x > 2 and x < 5 then output 1 else output 0; if x < 3 or x > 4 then output 1 else output 0; if x < 3 or x = 3 then output 1 else output 0; if x >= 4 and x <= 4 then output 1 else output 0
    inputs: {two: [2], three: [3], four: [4], five: [5]}

  - name: expression-reused-after-input
    description: An expression has a new value once one of its variables has been read again.
    program: input x; input y; output x + y; input x; output x + y; input y; output x + y
    input: [1, 2, 10, 20]

  - name: expression-reused-after-branch
    description: An expression has a new value if a branch or a loop may have changed its variable.
    program: input x; a := x + 1; if x > 0 then x := x + 5 else skip; b := x + 1; while x < 20 do x := x + 7; c := x + 1; output a; output b; output c
    input: [1]

  - name: expression-reused-from-its-target
    description: The variable that held an expression's value may have been overwritten, even by that expression.
    program: input x; a := x + 2; a := 0; output x + 2; x := x + 2; output x + 2; y := x + x; x := y + y; output x + x
    input: [3]

  - name: expression-reused-with-operands-exchanged
    description: Only `+` and `*` give the same with their operands exchanged.
    program: input x; input y; output x < y; output y < x; output x / y; output y / x; output x % y; output y % x; output x - y; output y - x
    input: [7, 2]

  - name: copy-outlives-its-source
    description: A copy keeps its value when its source is assigned or read again.
    program: input x; y := x; input x; output y; z := y; y := y + 1; output z; t := x; x := y; y := t; output x; output y
    input: [4, 9]

  - name: constant-from-one-branch
    description: After a branch, a variable is a known constant only if both sides agree.
    program: input c; if c > 0 then x := 1 else x := 2; output x; y := 5; if c > 0 then skip else y := 6; output y; z := 7; if c > 0 then z := 8 else output z
    inputs: {then: [1], else: [0]}

  - name: guard-is-out-of-date
    description: What a guard showed no longer holds once its variable has changed.
    program: input x; if x = 1 then (x := x + 1; if x = 1 then output 1 else output 2; output x) else skip; if x = 2 then x := 0 else skip; if x = 2 then output 3 else output 4
    input: [1]

  - name: branches-merged
    description: What two branches have in common cannot be moved past what it depends on.
    program: input x; if x > 0 then (x := 0; output 1) else (x := 0; output 2); if x = 0 then (y := 3; output y) else (y := 4; output y); if x = 0 then (output 5; input x) else (output 6; input x)
    input: [1, 7]

  - name: store-read-by-one-branch
    description: An assignment is dead only if every path overwrites it.
    program: input c; x := 5; if c > 0 then x := 6 else skip; output x; y := 7; while c > 0 do (y := 8; c := c - 1); output y
    inputs: {overwritten: [1], kept: [0]}

  - name: load-after-store-at-a-label
    description: A value that was just stored is not at hand when the next statement is reached by a jump.
    program: input x; i := 0; while i < 2 do (i := i + 1; y := 9); if x > 0 then y := x + 1 else z := 3; output z + y; x := x + 1; while x < 5 do (x := x + 2; y := 0); output x
    inputs: {then: [1], else: [0]}

  - name: hoisted-division
    description: A division cannot be moved out of the loop or the branch that keeps its divisor from being 0.
    tests: divide
    program: input d; i := 0; while i < d do (x := 10 / d; i := i + 1); while i < 2 do (if d != 0 then x := 10 / d else x := 7; i := i + 1); output x
    input: [0]

  - name: hoisted-from-a-branch
    description: An assignment that only some turns make cannot be moved out of the loop.
    program: input k; i := 0; x := 1; while i < 3 do (if i = 2 then x := k + 5 else skip; output x; i := i + 1)
    input: [4]

  - name: not-invariant
    description: An expression varies if an inner loop, a later statement or an `input` changes its variable.
    program: input k; i := 0; while i < 2 do (a := k + 1; output a; while k < 3 do k := k + 1; i := i + 1); while i < 4 do (b := k + 2; output b; input k; i := i + 1)
    input: [1, 10, 20]

  - name: unrolled
    description: A loop that is unrolled must still do the turns that are left over, and no others.
    program: input m; while m > 0 do (input n; i := 0; s := 0; while i < n do (s := s + i + 1; i := i + 1); output s; output i; m := m - 1)
    input: [10, 0, 1, 2, 3, 4, 5, 7, 8, 9, -2]

  - name: counter-overshoots
    description: A counter ends at its bound only if its step divides the distance, and the loop is entered.
    program: input n; i := 0; while i < n do i := i + 3; output i; i := 1; while i <= n do i := i + 2; output i; i := 20; while i > n do i := i - 4; output i; while n > 0 do n := n - 1; output n
    inputs: {uneven: [10], even: [12], signed: [-3]}

  - name: counter-changed-twice
    description: A variable is a plain counter only if nothing else in the body changes it.
    program: input n; i := 0; s := 0; while i < n do (s := s + i * 3; if i = 2 then i := i + 2 else skip; i := i + 1); output s; output i
    input: [7]

  - name: loops-fused
    description: Two loops over one range cannot be joined if the second needs all of the first.
    program: input n; i := 0; s := 0; while i < n do (s := s + 2; output i; i := i + 1); i := 0; while i < n do (output s + i; i := i + 1)
    input: [2]

  - name: counter-misses-its-bound
    description: A loop that steps over the value that would end it never ends.
    tags: [divergence]
    program: input x; output 1; while x != 4 do if x > 6 then x := 1 else x := x + 2; output 2
    input: [1]
