# Each operator, then how they bind. Programs are printed with only the parentheses that they need.
tags: [expressions]
cases:
  - name: literals
    description: Integers are decimal. `true` is 1 and `false` is 0.
    tests: 'true'
    program: output 0; output 1234567890; output true; output false
    expect: |
      out 0
      out 1234567890
      out 1
      out 0
      ret

  - name: negation
    description: Unary minus applies to any operand, another negation too.
    tests: negate
    program: x := 4; output -3; output -x; output - -x; output -0; output 1 - -x
    expect: |
      out -3
      out -4
      out 4
      out 0
      out 5
      ret x=4

  - name: addition
    description: Sums, with both signs.
    program: output 2 + 3; output -7 + 2
    expect: |
      out 5
      out -5
      ret

  - name: subtraction
    description: A difference can be negative.
    tests: minus
    program: output 7 - 2; output 2 - 7
    expect: |
      out 5
      out -5
      ret

  - name: multiplication
    description: Products, with both signs and zero.
    program: output 6 * 7; output -6 * 7; output -6 * -7; output 6 * 0
    expect: |
      out 42
      out -42
      out 42
      out 0
      ret

  - name: division
    description: A quotient is an integer.
    program: output 8 / 2; output 7 / 2; output 2 / 7
    expect: |
      out 4
      out 3
      out 0
      ret

  - name: remainder
    description: Remainders of non-negative operands.
    tests: remainder
    program: output 8 % 2; output 7 % 4; output 2 % 7
    expect: |
      out 0
      out 3
      out 2
      ret

  - name: division-negative
    description: Unless `--division` says otherwise, `/` rounds towards zero.
    tags: [rounding]
    program: output -7 / 2; output 7 / -2; output -7 / -2
    expect: |
      out -3
      out -3
      out 3
      ret

  - name: remainder-negative
    description: Unless `--division` says otherwise, a remainder has the sign of the dividend.
    tests: remainder
    tags: [rounding]
    program: output -7 % 2; output 7 % -2; output -7 % -2
    expect: |
      out -1
      out 1
      out -1
      ret

  - name: equal
    description: A comparison gives 1 or 0, printed as a number.
    tests: equal
    program: output 1 = 2; output 2 = 2; output 3 = 2; output -3 = 2
    expect: |
      out 0
      out 1
      out 0
      out 0
      ret

  - name: not-equal
    description: The opposite of `=`.
    tests: not-equal
    program: output 1 != 2; output 2 != 2; output 3 != 2; output -3 != 2
    expect: |
      out 1
      out 0
      out 1
      out 1
      ret

  - name: less
    description: Strict and signed.
    tests: less
    program: output 1 < 2; output 2 < 2; output 3 < 2; output -3 < 2
    expect: |
      out 1
      out 0
      out 0
      out 1
      ret

  - name: less-or-equal
    description: Holds of equal operands too.
    tests: less-or-equal
    program: output 1 <= 2; output 2 <= 2; output 3 <= 2; output -3 <= 2
    expect: |
      out 1
      out 1
      out 0
      out 1
      ret

  - name: greater
    description: Strict and signed.
    tests: greater
    program: output 1 > 2; output 2 > 2; output 3 > 2; output -3 > 2
    expect: |
      out 0
      out 0
      out 1
      out 0
      ret

  - name: greater-or-equal
    description: Holds of equal operands too.
    tests: greater-or-equal
    program: output 1 >= 2; output 2 >= 2; output 3 >= 2; output -3 >= 2
    expect: |
      out 0
      out 1
      out 1
      out 0
      ret

  - name: not
    description: Gives 1 for 0, and 0 for anything else.
    tests: not
    program: output not 0; output not 1; output not -5; output not not 5
    expect: |
      out 1
      out 0
      out 0
      out 1
      ret

  - name: and
    description: Gives 1 or 0. It is not bitwise, and does not give back an operand.
    tests: and
    program: output 0 and 0; output 0 and 3; output 3 and 0; output 2 and 4
    expect: |
      out 0
      out 0
      out 0
      out 1
      ret

  - name: or
    description: Gives 1 or 0. It is not bitwise, and does not give back an operand.
    tests: or
    program: output 0 or 0; output 0 or 3; output 3 or 0; output 2 or 4
    expect: |
      out 0
      out 1
      out 1
      out 1
      ret

  - name: short-circuit
    description: The right operand of `and` or `or` is not evaluated when the left one decides.
    tests: short-circuit
    program: z := 0; output z != 0 and 1 / z; output z = 0 or 1 / z
    expect: |
      out 0
      out 1
      ret z=0

  - name: truth-as-number
    description: The result of a comparison is an ordinary integer.
    tests: truth-values
    program: x := 2 < 3; output x + x; output (3 < 2) = 0
    expect: |
      out 2
      out 1
      ret x=1

  - name: precedence-arithmetic
    description: Unary minus binds tightest, then `* / %`, then `+ -`. Parentheses come first.
    tests: nesting
    tags: [precedence]
    program: |
      output 2 + 3 * 4;
      output 10 - 6 / 2;
      output 2 + 7 % 4;
      output -2 + 3;
      output (2 + 3) * 4
    expect: |
      out 14
      out 7
      out 5
      out 1
      out 20
      ret

  - name: precedence-logic
    description: Arithmetic binds tighter than comparison, then come `not`, `and` and `or`.
    tests: [nesting, not, and, or]
    tags: [precedence]
    program: |
      output 3 = 1 + 2;
      output not 1 = 2;
      output not 0 and 0;
      output 2 = 2 and 3;
      output 1 or 1 and 0
    expect: |
      out 1
      out 1
      out 0
      out 1
      out 1
      ret

  - name: grouping
    description: Operators of one level group to the left.
    tests: [nesting, chains]
    tags: [precedence]
    program: |
      output 10 - 3 - 2;
      output 10 - 3 + 2;
      output 24 / 4 / 2;
      output 24 / 4 * 2;
      output 2 * 7 % 4
    expect: |
      out 5
      out 9
      out 3
      out 12
      out 2
      ret

  - name: beyond-32-bits
    description: Exact up to 2^63. A double loses the last digit of 2^53 + 1.
    tags: [wide]
    program: |
      x := 65536 * 65536;
      output x;
      output x * 2097152 + 1;
      output (x * 2097152 + 1) / 1
    expect: |
      out 4294967296
      out 9007199254740993
      out 9007199254740993
      ret x=4294967296

  - name: beyond-64-bits
    description: Integers are unbounded, unless `--bits` declares a width.
    tags: [wide]
    program: |
      x := 1; i := 0;
      while i < 130 do (x := x * 2; i := i + 1);
      output x / 3
    expect: |
      out 453709822561251284617832809909024281941
      ret i=130 x=1361129467683753853853498429727072845824
