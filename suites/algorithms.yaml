# Whole programs. If only these fail, look for a fault that needs two features together.
tags: [algorithms, input]
cases:
  - name: gcd
    description: Euclid's algorithm, with `%`.
    program: |
      input a; input b;
      while b != 0 do (t := a % b; a := b; b := t);
      output a
    inputs:
      common: [1071, 462]
      coprime: [17, 5]
      zero: [9, 0]

  - name: gcd-by-subtraction
    description: Euclid's algorithm, with a branch in the loop.
    program: |
      input a; input b;
      while a != b do if a > b then a := a - b else b := b - a;
      output a
    inputs:
      common: [48, 18]

  - name: factorial
    description: "A product that grows fast: 20! needs 62 bits, and 30! needs 108."
    tags: [wide]
    program: |
      input n; f := 1;
      while n > 0 do (f := f * n; n := n - 1);
      output f
    inputs:
      zero: [0]
      ten: [10]
      twenty: [20]
      thirty: [30]

  - name: fibonacci
    description: The first Fibonacci numbers, with a temporary for the exchange.
    program: |
      input n; a := 0; b := 1;
      while n > 0 do (output a; t := a + b; a := b; b := t; n := n - 1)
    inputs:
      twelve: [12]

  - name: collatz
    description: The steps that the Collatz sequence takes to reach 1.
    program: |
      input n; steps := 0;
      while n != 1 do (
        if n % 2 = 0 then n := n / 2 else n := 3 * n + 1;
        steps := steps + 1
      );
      output steps
    inputs:
      one: [1]
      seven: [7]
      twenty-seven: [27]

  - name: primes
    description: The primes up to a bound, by trial division in nested loops.
    program: |
      input limit; n := 2;
      while n <= limit do (
        d := 2;
        while d * d <= n and n % d != 0 do d := d + 1;
        if d * d > n then output n else skip;
        n := n + 1
      )
    inputs:
      thirty: [30]

  - name: factors
    description: The prime factors of a number.
    program: |
      input n; d := 2;
      while n > 1 do if n % d = 0 then (output d; n := n / d) else d := d + 1
    inputs:
      composite: [360]
      prime: [13]

  - name: power
    description: A power modulo a number, by squaring.
    program: |
      input b; input e; input m; r := 1;
      while e > 0 do (
        if e % 2 = 1 then r := r * b % m else skip;
        b := b * b % m;
        e := e / 2
      );
      output r
    inputs:
      small: [7, 13, 101]

  - name: square-root
    description: The integer square root, by bisection.
    program: |
      input n; low := 0; high := n + 1;
      while high - low > 1 do (
        mid := (low + high) / 2;
        if mid * mid <= n then low := mid else high := mid
      );
      output low
    inputs:
      square: [144]
      below-a-square: [143]

  - name: reverse-digits
    description: The digits of a number, from the last.
    program: |
      input n; r := 0;
      while n > 0 do (r := r * 10 + n % 10; n := n / 10);
      output r
    inputs:
      five-digits: [12345]

  - name: extended-gcd
    description: Bézout's coefficients, one of which is negative.
    program: |
      input a; input b; x := 1; u := 0;
      while b != 0 do (
        q := a / b;
        t := a - q * b; a := b; b := t;
        t := x - q * u; x := u; u := t
      );
      output a; output x
    inputs:
      common: [240, 46]

  - name: leap-year
    description: A guard with `and`, `or` and `%` together.
    program: |
      input y;
      if y % 4 = 0 and y % 100 != 0 or y % 400 = 0 then output 1 else output 0
    inputs:
      century: [1900]
      fourth-century: [2000]
      ordinary: [2024]

  - name: sort-three
    description: Three compare-and-exchange steps.
    program: |
      input a; input b; input c;
      if a > b then (t := a; a := b; b := t) else skip;
      if b > c then (t := b; b := c; c := t) else skip;
      if a > b then (t := a; a := b; b := t) else skip;
      output a; output b; output c
    inputs:
      reversed: [9, 5, -2]
      sorted: [1, 2, 2]
