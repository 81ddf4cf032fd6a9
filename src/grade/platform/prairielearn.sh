#!/bin/sh
# PrairieLearn mounts this folder as /grade/tests, and runs this for each submission.
set -eu
cd "$(dirname "$0")/.."
mkdir -p results student
echo @FALLBACK@ >results/results.json
# Where the kernel has no Landlock, these permissions are what keeps a submission out.
chmod go-rwx tests student results
chmod u+x tests/whilecheck
# PrairieLearn throws the results away after any exit status but 0.
tests/whilecheck grade tests/course/@ASSIGNMENT@ student --out results \
    --for prairielearn --deadline "${WHILECHECK_DEADLINE:-@DEADLINE@}" || true
