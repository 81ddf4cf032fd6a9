# Each case pairs a program with input. The reference engine works out what an interpreter must do.
cases:
  - name: echo
    description: Echoes each input before it reads the next, and stops at the first zero.
    program: |
      input x;
      while x != 0 do (output x; input x)
    input: [3, 0]
    # Optional. It is an error if the reference disagrees, so it guards the case itself.
    expect: |
      in 3
      out 3
      in 0
      ret x=0

  - name: adder
    description: Keeps a running total, and prints it after each input.
    file: adder.while
    state: {total: 10}
    inputs:
      small: [1, 2]
      negative: [-30]
    # Also every way to answer its first two inputs with these values.
    explore: {values: [0, 1], depth: 2}

  - name: forever
    description: The output must appear, and the interpreter must then run silently for ever.
    tags: [divergence]
    program: output 1; while true do skip
