points: 10
cases:
  - name: average
    description: The average of two inputs, rounded towards zero.
    program: input a; input b; output (a + b) / 2
    inputs: {positive: [3, 8], negative: [-3, -8]}

  - name: digit-sum
    hidden: true
    program: |
      input n; sum := 0;
      while n != 0 do (sum := sum + n % 10; n := n / 10);
      output sum
    inputs: {long: [90817], zero: [0]}
