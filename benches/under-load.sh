#!/usr/bin/env bash
# Runs the built-in suite again and again with every core kept busy. Fails unless each repeat gives
# the verdicts of an idle machine, and leaves no process or temporary file behind.
#
# Usage: benches/under-load.sh REPEATS [RUN FLAGS] -- COMMAND...
set -euo pipefail
whilecheck=${WHILECHECK:-target/release/whilecheck}
repeats=$1
shift

scratch=$(mktemp -d)
mkdir "$scratch/tmp"
spinners=()
trap 'kill "${spinners[@]}" 2>/dev/null; rm -r "$scratch"' EXIT

verdicts() {
    TMPDIR=$scratch/tmp "$whilecheck" run --report "json=$scratch/report" "$@" >/dev/null || (($? == 1))
    grep -o '^{"id":"[^"]*","verdict":"[^"]*","reason":[^,]*' "$scratch/report"
}

verdicts "$@" >"$scratch/idle"
for _ in $(seq "$(nproc)"); do
    timeout 3600 sh -c 'while :; do :; done' &
    spinners+=($!)
done
for _ in $(seq "$repeats"); do
    verdicts "$@" | diff "$scratch/idle" -
done

# Every descendant of a run has inherited this setting.
if grep -lsz "^TMPDIR=$scratch/tmp$" /proc/[0-9]*/environ | grep . || find "$scratch/tmp" -mindepth 1 | grep .; then
    echo "the above were left behind" >&2
    exit 1
fi
echo "$repeats repeats of $(wc -l <"$scratch/idle") runs, $(grep -c '"fail"' "$scratch/idle") failing: the same verdicts, nothing left"
