#!/bin/sh
# Gradescope copies this to /autograder, and runs it for each submission.
set -eu
cd "$(dirname "$0")"
[ -d source ] || cd ..
mkdir -p results
echo @FALLBACK@ >results/results.json
# Where the kernel has no Landlock, these permissions are what keeps a submission out.
chmod go-rwx source submission results
chmod u+x source/whilecheck
exec source/whilecheck grade source/course/@ASSIGNMENT@ submission --out results \
    --for gradescope --deadline "${WHILECHECK_DEADLINE:-@DEADLINE@}"
