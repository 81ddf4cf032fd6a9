# How operators bind, a pair at a time. Programs are printed with only the parentheses that they need.
tags: [precedence]
cases:
  - name: times-before-plus
    description: "`*` binds more tightly than `+`, on either side of it."
    tests: [nesting, times]
    program: output 20 + 3 * 4; output 3 * 4 + 2

  - name: times-before-minus
    description: "`*` binds more tightly than `-`, on either side of it."
    tests: [nesting, times]
    program: output 20 - 3 * 4; output 3 * 4 - 2

  - name: divide-before-plus
    description: "`/` binds more tightly than `+`, on either side of it."
    tests: [nesting, divide]
    program: output 20 + 12 / 4; output 24 / 4 + 2

  - name: divide-before-minus
    description: "`/` binds more tightly than `-`, on either side of it."
    tests: [nesting, divide]
    program: output 20 - 12 / 4; output 24 / 4 - 2

  - name: remainder-before-plus
    description: "`%` binds more tightly than `+`, on either side of it."
    tests: [nesting, remainder]
    program: output 20 + 7 % 4; output 17 % 5 + 3

  - name: remainder-before-minus
    description: "`%` binds more tightly than `-`, on either side of it."
    tests: [nesting, remainder]
    program: output 20 - 7 % 4; output 17 % 5 - 3

  - name: minus-then-minus
    description: "`-` followed by `-` groups to the left."
    tests: [chains, nesting, minus]
    program: output 10 - 3 - 2

  - name: minus-then-plus
    description: "`-` followed by `+` groups to the left."
    tests: [chains, nesting, minus, plus]
    program: output 10 - 3 + 2

  - name: divide-then-divide
    description: "`/` followed by `/` groups to the left."
    tests: [chains, nesting, divide]
    program: output 100 / 10 / 5

  - name: divide-then-times
    description: "`/` followed by `*` groups to the left."
    tests: [chains, nesting, divide, times]
    program: output 100 / 10 * 5

  - name: times-then-divide
    description: "`*` followed by `/` groups to the left."
    tests: [chains, nesting, times, divide]
    program: output 10 * 3 / 4

  - name: remainder-then-times
    description: "`%` followed by `*` groups to the left."
    tests: [chains, nesting, remainder, times]
    program: output 17 % 5 * 3

  - name: times-then-remainder
    description: "`*` followed by `%` groups to the left."
    tests: [chains, nesting, times, remainder]
    program: output 5 * 7 % 4

  - name: remainder-then-divide
    description: "`%` followed by `/` groups to the left."
    tests: [chains, nesting, remainder, divide]
    program: output 47 % 20 / 3

  - name: divide-then-remainder
    description: "`/` followed by `%` groups to the left."
    tests: [chains, nesting, divide, remainder]
    program: output 100 / 7 % 4

  - name: remainder-then-remainder
    description: "`%` followed by `%` groups to the left."
    tests: [chains, nesting, remainder]
    program: output 47 % 20 % 6

  - name: long-chain
    description: A chain of many operators groups to the left throughout.
    tests: [chains, nesting]
    program: output 100 - 1 - 2 - 3 + 4 - 5 - 6

  - name: two-products
    description: Both products are taken before their sum.
    tests: [nesting, times]
    program: output 2 * 3 + 4 * 5

  - name: negation-before-sum
    description: Unary minus takes only the operand next to it.
    tests: negate-anything
    program: x := 2; output -x + 5; output -x - 5

  - name: negation-before-quotient
    description: "`-x / 2` is `(-x) / 2`. The two differ where `/` rounds down."
    tests: [negate-anything, divide]
    tags: [rounding]
    program: x := 7; output -x / 2

  - name: sum-before-comparison
    description: Arithmetic binds more tightly than a comparison, on either side of it.
    tests: nesting
    program: |
      x := 3;
      if x + 1 < 3 then output 1 else output 0;
      if 5 < x + 1 then output 1 else output 0;
      if 4 = x + 1 then output 1 else output 0

  - name: product-before-comparison
    description: A product binds more tightly than a comparison.
    tests: nesting
    program: x := 3; if 5 < x * 2 then output 1 else output 0; if x % 2 = 0 then output 1 else output 0

  - name: comparison-before-not
    description: "`not a = b` is `not (a = b)`."
    tests: not
    program: x := 1; if not x = 2 then output 1 else output 0; if not x < 2 then output 1 else output 0

  - name: comparison-before-and
    description: Comparisons bind more tightly than `and`.
    tests: and
    program: |
      x := 2; if x = 2 and x = 2 then output 1 else output 0; if x < 1 and x < 5 then output 1 else output 0

  - name: comparison-before-or
    description: Comparisons bind more tightly than `or`.
    tests: or
    program: x := 2; if x = 2 or x = 3 then output 1 else output 0; if x > 5 or x > 0 then output 1 else output 0

  - name: sum-before-and
    description: Arithmetic binds more tightly than a connective.
    tests: [and, or, truth-values, integer-guards]
    program: output 2 and 3 + 4; output 1 or 2 * 3

  - name: not-before-and
    description: "`not a and b` is `(not a) and b`."
    tests: [not, and]
    program: x := 1; if not x = 2 and x = 2 then output 1 else output 0

  - name: not-before-or
    description: "`not a or b` is `(not a) or b`."
    tests: [not, or]
    program: x := 1; if not x = 1 or x = 1 then output 1 else output 0

  - name: or-then-and
    description: "`a or b and c` is `a or (b and c)`."
    tests: [and, or]
    program: x := 1; if x = 1 or x = 2 and x = 3 then output 1 else output 0

  - name: and-then-or
    description: "`a and b or c` is `(a and b) or c`."
    tests: [and, or]
    program: x := 1; if x = 2 and x = 3 or x = 1 then output 1 else output 0

  - name: parentheses-on-the-left
    description: Parentheses come before precedence.
    tests: [parentheses, nesting]
    program: output (2 + 3) * 4

  - name: parentheses-on-the-right
    description: Parentheses come before grouping to the left.
    tests: [parentheses, nesting]
    program: output 10 - (3 - 2); output 10 - (3 + 2); output 100 / (10 / 5)

  - name: parentheses-in-logic
    description: Parentheses group conditions too.
    tests: [and, or, not]
    program: |
      x := 1;
      if (x = 1 or x = 2) and x = 3 then output 1 else output 0;
      if not (x = 1 and x = 2) then output 1 else output 0

  - name: parenthesis-starts-a-guard
    description: A guard that starts with a parenthesis may be arithmetic, and not a condition.
    tests: [leading-parenthesis, guard-parentheses]
    program: x := 1; if (x + 1) * 2 < 5 then output 1 else output 0

  - name: deep-parentheses
    description: Parentheses nest. They go only three deep, since a parser may backtrack at each level.
    tests: [parentheses, nesting]
    program: output 20 - (10 - (5 - (2 - 1)))
