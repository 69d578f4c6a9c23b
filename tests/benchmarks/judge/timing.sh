# shellcheck shell=bash
# Shared by the benchmarks in this folder.
export LC_ALL=C.UTF-8
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
export pedra=$root/build/bin/pedra examples=$root/testsets/examples
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Prints a command's wall time in seconds. Status 1 is a verdict; any other failure is an error.
seconds() {
  local start=$EPOCHREALTIME
  "$@" >"$work/output" 2>&1 || (($? == 1)) || {
    cat "$work/output" >&2
    return 1
  }
  awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { printf "%.2f\n", end - start }'
}

ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.2f", a / b }'; }
