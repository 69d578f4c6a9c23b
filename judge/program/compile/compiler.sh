#!/bin/sh
# Stands first in PATH under each compiler's name, so that any build gets the flags of a Script, and
# leaves a mark of each source in what it makes.
set -f
name=${0##*/}
PATH=${PEDRA_PATH-${PATH#*:}}
case $name in
  *++*) first=${PEDRA_CPP_FLAGS-} ;;
  *) first=${PEDRA_C_FLAGS-} ;;
esac
sources=
links=yes
for word in "$@"; do
  shift
  case $word in
    *.[cC] | *.cc | *.cpp | *.CPP | *.cxx | *.c++) sources=$sources$word ;;
    -[cESM] | -MM | -v | --version | -fsyntax-only) links= ;;
  esac
  case ${PEDRA_LAST_FLAGS:+drop}$word in
    drop-static | drop-s | drop-Werror* | drop-flto* | drop-fsanitize=* | drop-O* | drop-g*) ;;
    *) set -- "$@" "$word" ;;
  esac
done
case ${sources:+$PWD$sources} in
  '' | *[\"\\]*) ;; # the assembler could not read such a name
  *) set -- "$@" -include "${0%/*}/mark" "-DPEDRA_FOLDER=\"$PWD\"" ;;
esac
# A compiler from elsewhere has libraries of its own, which the loader would not find.
case ${links:+$(command -v "$name")} in
  '' | /usr/bin/* | /bin/*) ;;
  *) set -- "$@" "-Wl,-rpath,$(dirname "$("$name" -print-file-name=libstdc++.so)")" ;;
esac
for flag in ${PEDRA_LAST_FLAGS-}; do
  case $flag in
    '?'*) ! "$name" "${flag#?}" -Werror -E -x c++ /dev/null >/dev/null 2>&1 || set -- "$@" "${flag#?}" ;;
    *) set -- "$@" "$flag" ;;
  esac
done
# shellcheck disable=SC2086 # it holds several words
exec "$name" $first "$@"
