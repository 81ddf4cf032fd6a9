name: whilecheck
description: Test an interpreter of the While language, and annotate its failures
inputs:
  arguments:
    description: What follows `whilecheck run`, such as `--pack -- python3 while.py`. It is split as a shell would split it, but not expanded.
    required: true
runs:
  using: composite
  steps:
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action"'
      env:
        ARGUMENTS: ${{ inputs.arguments }}
