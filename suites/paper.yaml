# The example programs of Nakata and Uustalu, "Resumptions, Weak Bisimilarity and Big-Step Semantics
# for While with Interactive I/O" (SOS 2010). Each `expect` is read off the resumption that the paper
# gives, which the comment above the case repeats; δ is a delay.
tags: [paper]
cases:
  # ⊥ = δ ⊥
  - name: bottom
    description: The simplest silent divergence. The interpreter must neither end nor print.
    tags: [divergence]
    program: while true do skip
    expect: diverges

  # rep n = δ (δ (out n (rep n)))
  - name: rep
    description: Outputs one value for ever, so each output must appear while the program runs.
    tags: [endless]
    program: while true do (z := x; output z)
    state: {x: 7}
    max-events: 2
    expect: |
      delay
      delay
      out 7
      delay
      delay
      out 7
      delay
      delay
      continues

  # δ (rep′ n), where rep′ n = δ (out n (rep′ n))
  - name: rep-prime
    description: rep with the assignment moved out of the loop. Only the delays differ.
    tags: [endless]
    program: z := x; while true do output z
    state: {x: 7}
    max-events: 2
    expect: |
      delay
      delay
      out 7
      delay
      out 7
      delay
      continues

  # echo σ = in (λn. δ (if n ≠ 0 then out n (echo σ) else ret σ))
  # The paper gives only the resumption. A program keeps n in a variable, so it ends with x = 0.
  - name: echo
    description: Echoes each input before it reads the next, and stops at the first zero.
    tags: [input]
    program: input x; while x != 0 do (output x; input x)
    inputs:
      stops: [3, -4, 0]
      waits: [3]
    expect:
      stops: |
        in 3
        delay
        out 3
        in -4
        delay
        out -4
        in 0
        delay
        ret x=0
      waits: |
        in 3
        delay
        out 3
        awaits-input

  # echo′ = in (λn. δ (if n ≠ 0 then out n echo′ else ⊥))
  - name: echo-prime
    description: Like echo, but a zero makes it diverge. It must not end there, or read again.
    tags: [input, divergence]
    program: input x; while x != 0 do (output x; input x); while true do skip
    input: [3, 0]
    expect: |
      in 3
      delay
      out 3
      in 0
      diverges

  # in (λn. up n), where up n = δ (out n (δ (up (n + 1))))
  - name: up
    description: Counts up for ever from its input.
    tags: [input, endless]
    program: input x; while true do (output x; x := x + 1)
    input: [-1]
    max-events: 4
    expect: |
      in -1
      delay
      out -1
      delay
      delay
      out 0
      delay
      delay
      out 1
      delay
      delay
      continues

  # sum = δ (in (λm. in (λn. out (m + n) sum)))
  - name: sum
    description: An interactive adder. Each sum must appear before the next pair is read.
    tags: [input]
    program: while true do (input x; input y; output x + y)
    input: [1, 2, 10, -30]
    expect: |
      delay
      in 1
      in 2
      out 3
      delay
      in 10
      in -30
      out -20
      delay
      awaits-input

  # mult = in (λm. in (λn. if m ≥ 0 then out (m * n) mult else •))
  - name: mult
    description: Multiplies by repeated addition. A negative first operand counts down for ever.
    tags: [input, divergence]
    program: |
      while true do (
        input x; input y;
        z := 0;
        while x != 0 do (z := z + y; x := x - 1);
        output z
      )
    inputs: &operands
      products: [3, 4, 0, 9, 2, -5]
      negative: [-1, 2]
    expect:
      products: &products |
        in 3
        in 4
        out 12
        in 0
        in 9
        out 0
        in 2
        in -5
        out -10
        awaits-input
      negative: |
        in -1
        in 2
        diverges

  # The same resumption as mult.
  - name: mult_opt
    description: The fast multiplier. It diverges on purpose where mult does.
    tags: [input, divergence]
    program: |
      while true do (
        input x; input y;
        if x >= 0 then output x * y else while true do skip
      )
    inputs: *operands
    expect:
      products: *products
      negative: |
        in -1
        in 2
        diverges

  # up 0 without its delays, where up n = out n (up (n + 1))
  - name: count
    description: Counts up from 0, with a longer silence before each output.
    tags: [endless]
    program: |
      while true do
        if i > 0 then i := i - 1 else (output x; x := x + 1; i := x)
    state: {x: 0, i: 0}
    max-events: 5
    expect: |
      out 0
      out 1
      out 2
      out 3
      out 4
      continues

  # Weak bisimilarity is termination-sensitive, so the next three programs all differ.
  - name: output-1
    description: Outputs 1 and ends.
    program: output 1
    expect: |
      out 1
      ret

  - name: diverge-then-output-1
    description: The output is never reached. An empty loop cannot be optimized away.
    tags: [divergence]
    program: (while true do skip); output 1
    expect: diverges

  - name: output-1-then-diverge
    description: The output must appear although the program never ends.
    tags: [divergence]
    program: output 1; (while true do skip)
    expect: |
      out 1
      diverges
