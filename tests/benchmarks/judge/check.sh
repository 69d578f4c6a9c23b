#!/usr/bin/env bash
# `pedra check`, build included, of wrong programs beside a right one. Each figure is the median of
# five rounds, in which the programs take turns.
set -euo pipefail
# shellcheck source=tests/benchmarks/judge/timing.sh
source "$(dirname "$0")/timing.sh"

programs=(right wrong crash)
for _ in 1 2 3 4 5; do
  for program in "${programs[@]}"; do
    seconds "$pedra" check "$examples/example-$program" >>"$work/$program"
  done
done
median() { sort -n "$work/$1" | sed -n 3p; }
for program in "${programs[@]}"; do
  printf 'example-%-6s %6s s  %s times the right one\n' "$program" "$(median "$program")" \
    "$(ratio "$(median "$program")" "$(median right)")"
done
