#!/bin/sh
# Stands first in PATH under each compiler's name, so that any build gets the flags of a Script.
set -f
name=${0##*/}
PATH=${PATH#*:}
case $name in
  *++*) first=${PEDRA_CPP_FLAGS-} ;;
  *) first=${PEDRA_C_FLAGS-} ;;
esac
for word in "$@"; do
  shift
  case ${PEDRA_LAST_FLAGS:+drop}$word in
    drop-static | drop-s | drop-Werror* | drop-flto* | drop-fsanitize=* | drop-O* | drop-g*) ;;
    *) set -- "$@" "$word" ;;
  esac
done
for flag in ${PEDRA_LAST_FLAGS-}; do
  case $flag in
    '?'*) ! "$name" "${flag#?}" -Werror -E -x c++ /dev/null >/dev/null 2>&1 || set -- "$@" "${flag#?}" ;;
    *) set -- "$@" "$flag" ;;
  esac
done
# shellcheck disable=SC2086 # it holds several words
exec "$name" $first "$@"
