# Large integers. An interpreter with a fixed width declares it with --bits, and is not judged beyond it.
tags: [wide]
cases:
  - name: largest-32
    description: 2^31 - 1 and its negation fit in 32 bits.
    program: x := 2147483647; output x; output 0 - x

  - name: sum-past-32
    description: A sum carries past 2^31.
    program: x := 2147483647; output x + 1

  - name: difference-past-32
    description: A difference goes below -2^31.
    program: x := 0 - 2147483647; output x - 2

  - name: product-past-32
    description: A product of two small values needs more than 32 bits.
    program: x := 100000; output x * x

  - name: literal-past-32
    description: A literal may need more than 32 bits.
    tests: largest-literal
    program: output 4294967297

  - name: input-past-32
    description: An input may need more than 32 bits.
    tests: input
    tags: [input]
    program: input x; output x
    input: [4294967297]

  - name: quotient-past-32
    description: A quotient may need more than 32 bits.
    tests: divide
    program: x := 100000; output x * x / 2

  - name: guard-past-32
    description: 2^32 is true, although its low 32 bits are 0.
    tests: integer-guards
    program: x := 65536; if x * x then output 1 else output 0

  - name: comparison-past-32
    description: A comparison looks at all the bits.
    program: x := 65536; if x * x > 1 then output 1 else output 0

  - name: sum-past-a-double
    description: 2^53 + 1 is exact, which a double is not.
    program: x := 9007199254740992; output x + 1

  - name: input-past-a-double
    description: An input is read as an integer, and not as a double.
    tests: input
    tags: [input]
    program: input x; output x
    input: [9007199254740993]

  - name: equality-past-a-double
    description: Two integers that round to one double are still different.
    program: x := 9007199254740992; if x + 1 = x then output 1 else output 0

  - name: quotient-past-a-double
    description: "`/` must not go through a double, as `int(a / b)` does."
    tests: divide
    program: x := 999999999999999999; output x / 3

  - name: remainder-past-a-double
    description: "`%` must not go through a double."
    tests: remainder
    program: x := 999999999999999999; output x % 10

  - name: past-63-bits
    description: 2^62 fits in 64 bits, and not in 63.
    program: x := 2147483648; output x * x

  - name: largest-64
    description: 2^63 - 1 and -2^63 fit in 64 bits.
    program: x := 9223372036854775807; output x; output 0 - x - 1

  - name: sum-past-64
    description: A sum carries past 2^63.
    program: x := 9223372036854775807; output x + 1

  - name: negated-least-64
    description: The negation of -2^63 needs a 65th bit.
    program: x := 0 - 9223372036854775807 - 1; output 0 - x

  - name: literal-past-64
    description: A literal has any number of digits, and prints with no exponent.
    tests: largest-literal
    program: output 1000000000000000000000000000001

  - name: and-back
    description: A value may pass 64 bits on its way to a small result.
    program: x := 10000000000; output x * x / x - x + 7

  - name: negative-past-64
    description: Large negative values divide as small ones do.
    tags: [rounding]
    program: x := 0 - 100000000000000000000001; output x / 10; output x % 10

  - name: product-past-128
    description: A product may need more than 128 bits.
    program: x := 18446744073709551616; output x * x + 1
