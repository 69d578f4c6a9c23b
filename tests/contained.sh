#!/bin/sh
# Runs a test in a pid namespace of its own, so that no signal that it sends by mistake can reach
# another process, and nothing that it starts outlives it: contained.sh COMMAND...
set -eu

export XDG_CACHE_HOME=/dev/null # no test leaves a cache in the home folder

contain="unshare --pid --fork --kill-child --mount-proc"
[ "$(id -u)" = 0 ] || contain="$contain --map-current-user"

if $contain true 2>/dev/null; then
  # The first process ignores most signals and must reap orphans, so it is a shell and not the test.
  # shellcheck disable=SC2016
  exec $contain sh -c '"$@"; exit' sh "$@"
fi
echo "contained.sh: this machine refuses a pid namespace" >&2
[ -z "${PEDRA_TEST_SKIP_NOTHING-}" ] || exit 1
exec "$@"
