#!/bin/sh
# Gradescope runs this once, to build the autograder's image.
set -eu
set -- @PACKAGES@
if [ $# -gt 0 ]; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
fi
