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

# Only if nothing but comments comes before it can the header be read first, to the same effect.
starts_with_the_header() {
  comment='//[^\r\n\\]*(?<![?][?]/)\r?\n|/[*][^\\]*?[*]/'
  LC_ALL=C grep -Pzqs "\\A(\\xef\\xbb\\xbf)?(\\s|$comment)*+# *include *<bits/stdc[+][+][.]h>" "$1"
}

# The key is the compiler, and each word that could change the header. See CachedLibrary.
key=
if [ -d "${PEDRA_CACHE:+${PEDRA_CACHE%/*}}" ] && [ -z "${CPATH-}${CPLUS_INCLUDE_PATH-}" ]; then
  key=${sources:+$name}
  previous=
  for word in $first "$@"; do
    case $previous in -o | -idirafter) word=-c ;; esac # it is only that flag's value
    case $word in
      -Wp,* | -Wsystem-headers) key=${key:+$key,$word} ;;
      -[cos] | -[WlL]* | -idirafter | -pedantic | -static | -DONLINE_JUDGE) ;;
      -U_FORTIFY_SOURCE | -fsanitize-coverage=trace-pc) ;;
      -*) key=${key:+$key,$word} ;;
      *.[oa]) ;;
      *) starts_with_the_header "$word" || key= ;;
    esac
    previous=$word
  done
fi
if [ -n "$key" ]; then
  header=$PEDRA_CACHE,$key/files/pedra-stdc++.h
  state=wanted
  if [ -f "$PEDRA_CACHE,$key/stamp" ] && [ -r "$header.gch" ]; then
    state=used
    set -- "$@" -include "$header"
  fi
  echo "$state $key" >>"${0%/*}/.pedra-cache"
fi

case ${sources:+$PWD$sources} in
  '' | *[\"\\]*) ;; # the assembler could not read such a name
  *) set -- "$@" -include "${0%/*}/mark" "-DPEDRA_FOLDER=\"$PWD\"" ;;
esac
# shellcheck disable=SC2086 # it holds several words
exec "$name" $first "$@"
