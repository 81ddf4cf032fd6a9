# whilecheck grade assignment.yaml submissions --out results
name: While interpreter
suites: [builtin@2, suites]
total: 100
# A submission gets the first of these whose file it has.
alternatives:
  - file: while.py
    command: [python3, while.py]
  - file: while.c
    build: [cc, -O2, -o, while, while.c]
    command: [./while]
# Nobody is tested beyond 64 bits, so that C is at no disadvantage.
semantics: {bits: 64}
