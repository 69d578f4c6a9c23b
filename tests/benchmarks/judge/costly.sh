#!/usr/bin/env bash
# costly.sh [OTHER_PEDRA]: a class of 11 in which six are costly to grade, counterexamples included.
# Each submission is checked alone, and then the class is graded, also by the other program if given.
set -euo pipefail
# shellcheck source=tests/benchmarks/judge/timing.sh
source "$(dirname "$0")/timing.sh"

"$(dirname "$0")/make_class.sh" 11 "$work/class" costly
for student in {1..11}; do
  time=$(seconds "$pedra" check "$work/class/example-$student")
  printf 'example-%-2s %6s s  %5s time limits  %s\n' "$student" "$time" "$(ratio "$time" 2)" "$(tail -n 1 "$work/output")"
done
ours=$(seconds "$pedra" grade "$work/class" -o "$work/ours")
echo "the class: $ours s"
if (($# > 0)); then
  theirs=$(seconds "$1" grade "$work/class" -o "$work/theirs")
  echo "by $1: $theirs s, $(ratio "$theirs" "$ours") times slower"
  diff -I '^example-4,' "$work"/{ours,theirs}/grades.csv
  echo "The grades are the same, but for the one that fails by chance."
fi
