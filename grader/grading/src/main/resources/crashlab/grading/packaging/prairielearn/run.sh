#!/bin/sh
# PrairieLearn runs this as /grade/tests/run.sh, beside student/ and results/.
root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)

mkdir -p "$root/results" "$root/student"
sh "$root/tests/grade.sh" prairielearn "$root/student" "$root/results/results.json"

# The results file says how it went.
exit 0
