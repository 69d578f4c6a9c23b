#!/usr/bin/env bash
# `pedra check` of a right C program for each built-in beside the stones', and for the problems of full
# size. Then how generating and checking grow with the input. Each figure is the median of three.
set -euo pipefail
# shellcheck source=tests/benchmarks/judge/timing.sh
source "$(dirname "$0")/timing.sh"
problems=$root/testsets/problems
mutation=$root/tests/benchmarks/mutation/programs

median() { for _ in 1 2 3; do seconds "$@"; done | sort -n | sed -n 2p; }
accepted() { median "$pedra" check "$1" --assignment "$2" && grep -q 'Result: accepted' "$work/output"; }

# The programs of the mutation check, reading the built-ins' own layouts.
program_for() {
  mkdir "$work/$1"
  cp "$mutation/$1"/*.c "$work/$1/search.c"
  cp "$(dirname "$0")/programs/driver.c" "$work/$1/main.c"
  echo "$work/$1"
}

stones=$(accepted "$examples/example-right" stones)
echo "stones $stones s"
for name in find-all many-patterns mismatches edits wildcards melodies; do
  if [[ $name == melodies ]]; then program=$problems/melodies-course/right.c; else program=$(program_for "$name"); fi
  took=$(accepted "$program" "$name")
  echo "$name $took s, $(ratio "$took" "$stones") times the stones"
done

for name in melodies-judge string-matching finding-patterns counting-patterns pattern-positions; do
  for program in "$problems/$name"/right.*; do
    echo "$name $(basename "$program") $(accepted "$program" "$problems/$name/assignment.yaml") s"
  done
done

for size in 300000 3000000; do
  printf 'extends: find-all\nmatching: {max_text: %s}\nprogram: {strategies: [1]}\n' "$size" >"$work/a.yaml"
  generating=$(median "$pedra" gen --assignment "$work/a.yaml" -o "$work/tests-$size")
  echo "max_text $size: $(du -sb "$work/tests-$size" | cut -f 1) bytes of tests, generated in $generating s," \
    "checked in $(accepted "$(dirname "$0")/programs/long.c" "$work/a.yaml") s"
done
