# Arithmetic on values that are not known until the program runs, and at its edges.
tags: [arithmetic]
cases:
  - name: sum
    description: A sum of two variables.
    tests: plus
    tags: [input]
    program: input a; input b; output a + b
    inputs:
      positive: [19, 23]
      mixed: [-19, 7]

  - name: difference
    description: The right operand is taken from the left one.
    tests: minus
    tags: [input]
    program: input a; input b; output a - b
    inputs:
      positive: [9, 4]
      below-zero: [4, 9]
      of-a-negative: [4, -9]

  - name: product
    description: A product of two variables.
    tests: times
    tags: [input]
    program: input a; input b; output a * b
    inputs:
      positive: [12, 11]
      negatives: [-3, -5]

  - name: quotient
    description: The left operand is divided by the right one, and any fraction is dropped.
    tests: divide
    tags: [input]
    program: input a; input b; output a / b
    inputs:
      exact: [42, 6]
      nearly-the-next: [29, 10]
      half: [5, 2]
      small: [3, 4]

  - name: quotient-signs
    description: Unless `--division` says otherwise, a quotient rounds towards zero.
    tests: divide
    tags: [input, rounding]
    program: input a; input b; output a / b
    inputs:
      negative-dividend: [-7, 3]
      negative-divisor: [7, -3]
      both: [-8, -3]
      exact: [-6, 3]
      small: [-1, 5]

  - name: remainder
    description: What is left of the left operand.
    tests: remainder
    tags: [input]
    program: input a; input b; output a % b
    inputs:
      some: [29, 10]
      small: [3, 8]

  - name: remainder-signs
    description: Unless `--division` says otherwise, a remainder has the sign of the dividend.
    tests: remainder
    tags: [input, rounding]
    program: input a; input b; output a % b
    inputs:
      negative-dividend: [-7, 3]
      negative-divisor: [7, -3]
      both: [-8, -3]
      exact: [-6, 3]

  - name: division-law
    description: "`%` must follow `/`, however that rounds."
    tests: [divide, remainder]
    tags: [rounding]
    program: a := -17; b := 5; output a / b * b + a % b

  - name: by-minus-one
    description: Dividing by -1 negates, and leaves no remainder.
    tests: divide
    program: x := 7; output x / -1; output x % -1

  - name: zero-dividend
    description: Zero may be divided, and the result is 0, with no sign.
    tests: divide
    program: z := 0; output z / -5; output z * -5; output z % 5

  - name: negate-variable
    description: Unary minus gives a new value, and leaves its operand alone.
    tests: negate-anything
    program: x := 5; y := -x; output y; output x

  - name: negate-parenthesis
    description: Unary minus applies to a whole parenthesis.
    tests: negate-anything
    program: x := 5; output -(x - 8)

  - name: minus-minus
    description: A subtraction of a negative literal is an addition.
    tests: negate
    program: x := 5; output x - -3

  - name: times-negative
    description: A right operand may start with a minus sign.
    tests: negate
    program: x := 5; output x * -3; output x + -3

  - name: every-digit
    description: Each decimal digit has its value, and zeros inside a literal count.
    program: output 98765; output 43210; output 1001

  - name: past-a-byte
    description: Values do not wrap at 8 bits.
    program: x := 127; output x + 1; output x + 129

  - name: past-16-bits
    description: Values do not wrap at 16 bits.
    program: x := 32767; output x + 1; output x + x + 2

  - name: past-a-float
    description: 2^24 + 1 is exact, which a 32-bit float is not.
    program: x := 16777216; output x + 1; output (x + 1) / 1
