#!/usr/bin/env bash
# class.sh [COUNT [LARGE]]: `pedra grade` without counterexamples on COUNT submissions (default 100),
# beside a plain loop over the same tests and beside its own regrade; then, if asked, on LARGE.
set -euo pipefail
# shellcheck source=tests/benchmarks/judge/timing.sh
source "$(dirname "$0")/timing.sh"
count=${1-100}

plain_loop() {
  local submission strategy test
  for submission in "$work"/class-"$count"/*; do
    rm -rf "$work/box"
    cp -r "$submission" "$work/box"
    make -sC "$work/box" || return 2
    for strategy in 1 2 3; do
      for test in "$work"/tests/*/*/; do
        bwrap --unshare-all --ro-bind /usr /usr --symlink usr/lib /lib --symlink usr/lib64 /lib64 \
          --bind "$work/box" /box --ro-bind "$test/entrada.txt" /box/entrada.txt --chdir /box \
          ./tp3 entrada.txt "$strategy" || return 2
        diff -q "$work/box/entrada.out" "$test/expected.out" || true
      done
    done
  done
}

grade() {
  /usr/bin/time -f %M -o "$work/memory" \
    "$pedra" grade "$work/class-$1" -o "$work/results-$1" --no-counterexamples
}

"$pedra" gen -o "$work/tests" >/dev/null
"$(dirname "$0")/make_class.sh" "$count" "$work/class-$count"
first=$(seconds grade "$count")
echo "pedra grade, $count submissions: $first s"
again=$(seconds grade "$count")
echo "unchanged regrade: $again s, $(ratio "$first" "$again") times faster"
loop=$(seconds plain_loop)
echo "make, bwrap and diff: $loop s, $(ratio "$loop" "$first") times slower"

if (($# > 1)); then
  "$(dirname "$0")/make_class.sh" "$2" "$work/class-$2"
  large=$(seconds grade "$2")
  echo "pedra grade, $2 submissions: $large s, $(ratio "$large" "$first") times the first;" \
    "largest process $(($(cat "$work/memory") / 1024)) MiB"
  echo "unchanged regrade: $(seconds grade "$2") s; judge alone $(($(cat "$work/memory") / 1024)) MiB"
fi
