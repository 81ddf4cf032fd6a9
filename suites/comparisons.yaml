# Each comparison as a guard, on either side of its boundary.
tags: [comparisons]
cases:
  - name: equal
    description: "`=` as a guard, with the left operand below, at and above the right one."
    tests: equal
    program: |
      a := 4; b := 5;
      if a = b then output 1 else output 0;
      if b = 5 then output 1 else output 0;
      if b = a then output 1 else output 0

  - name: not-equal
    description: "`!=` as a guard, with the left operand below, at and above the right one."
    tests: not-equal
    program: |
      a := 4; b := 5;
      if a != b then output 1 else output 0;
      if b != 5 then output 1 else output 0;
      if b != a then output 1 else output 0

  - name: less
    description: "`<` as a guard, with the left operand below, at and above the right one."
    tests: less
    program: |
      a := 4; b := 5;
      if a < b then output 1 else output 0;
      if b < 5 then output 1 else output 0;
      if b < a then output 1 else output 0

  - name: less-or-equal
    description: "`<=` as a guard, with the left operand below, at and above the right one."
    tests: less-or-equal
    program: |
      a := 4; b := 5;
      if a <= b then output 1 else output 0;
      if b <= 5 then output 1 else output 0;
      if b <= a then output 1 else output 0

  - name: greater
    description: "`>` as a guard, with the left operand below, at and above the right one."
    tests: greater
    program: |
      a := 4; b := 5;
      if a > b then output 1 else output 0;
      if b > 5 then output 1 else output 0;
      if b > a then output 1 else output 0

  - name: greater-or-equal
    description: "`>=` as a guard, with the left operand below, at and above the right one."
    tests: greater-or-equal
    program: |
      a := 4; b := 5;
      if a >= b then output 1 else output 0;
      if b >= 5 then output 1 else output 0;
      if b >= a then output 1 else output 0

  - name: negatives
    description: Of two negative numbers, the one further from 0 is less.
    program: a := -5; b := -2; if a < b then output 1 else output 0; if a > b then output 1 else output 0

  - name: across-zero
    description: A negative number is less than a positive one.
    program: a := -1; if a < 1 then output 1 else output 0; if a >= 0 then output 1 else output 0

  - name: opposites
    description: A number is not equal to its negation.
    program: a := 3; if a = 0 - a then output 1 else output 0

  - name: not-as-text
    description: "Numbers are ordered by value: 9 is less than 10."
    program: a := 9; if a < 10 then output 1 else output 0; if 100 > a then output 1 else output 0

  - name: inputs-not-as-text
    description: Inputs are numbers, and not the text that was read.
    tests: input
    tags: [input]
    program: input a; input b; if a < b then output 1 else output 0
    input: [9, 10]

  - name: equal-by-value
    description: Equality is by value, and not by identity, as Java's `==` on `Integer` and Python's `is` are.
    program: a := 1000; b := 999 + 1; if a = b then output 1 else output 0; if a != b then output 1 else output 0

  - name: equal-does-not-assign
    description: "`=` compares, and changes nothing."
    tests: equal
    program: a := 1; if a = 2 then output 1 else output 0; output a
