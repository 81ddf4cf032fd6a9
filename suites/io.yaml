# Input and output, and above all their order.
tags: [input]
cases:
  - name: input
    description: An input is stored, and nothing is printed, neither a prompt nor an echo.
    tests: input
    program: input x
    input: [-12]
    expect: |
      in -12
      ret x=-12

  - name: two-inputs
    description: Each input takes the next line, and replaces the variable's old value.
    tests: input
    program: x := 9; input x; input y; output x - y
    input: [5, 3]
    expect: |
      in 5
      in 3
      out 2
      ret x=5 y=3

  - name: input-then-output
    description: The output waits for the input, although it does not depend on it.
    tests: input
    program: input x; output 1
    input: [0]
    expect: |
      in 0
      out 1
      ret x=0

  - name: output-then-input
    description: The output must be written and flushed before the input is read.
    tests: input
    program: output 1; input x
    input: [0]
    expect: |
      out 1
      in 0
      ret x=0

  - name: unused-input
    description: An input that is overwritten unused is read all the same.
    tests: input
    program: input x; input x; output x
    input: [1, 2]
    expect: |
      in 1
      in 2
      out 2
      ret x=2

  - name: input-not-reached
    description: An input in a branch that is not taken reads nothing.
    tests: input
    program: x := 1; if x = 0 then input x else skip
    expect: ret x=1

  - name: waits
    description: With no input to be had yet, the interpreter waits for one.
    tests: input
    program: output 1; input x; output x
    expect: |
      out 1
      awaits-input

  - name: running-total
    description: Reads as many values as it is told to, and answers each before the next.
    program: |
      input n; total := 0;
      while n > 0 do (input x; total := total + x; output total; n := n - 1)
    input: [3, 10, -4, 1]
    expect: |
      in 3
      in 10
      out 10
      in -4
      out 6
      in 1
      out 7
      ret n=0 total=7 x=1

  - name: huge-input
    description: An input can have any number of digits, unless `--bits` declares a width.
    tests: input
    tags: [wide]
    program: input x; output x + 1
    input: [10000000000000000000000000000000000000000]
    expect: |
      in 10000000000000000000000000000000000000000
      out 10000000000000000000000000000000000000001
      ret x=10000000000000000000000000000000000000000

  - name: sign
    description: What is read next depends on what was read before.
    program: |
      input x;
      if x < 0 then output -1 else (input y; output x - y)
    explore: {values: [-1, 1], depth: 2}
