name: While interpreter
suites: [builtin@2, suites]
total: 100
semantics: {bits: 64}
alternatives:
  - file: while.py
    command: [python3, while.py]
  - file: while.js
    command: [node, while.js]
  - file: while.c
    build: [cc, -O2, -o, while, while.c]
    command: [./while]
points:
  tags: {algorithms: 3}
groups:
  - name: never ends
    tags: divergence
    points: 15
