#!/usr/bin/env bash
# Fails if a text in the source has no translation, if a translation has no text, or if the two
# differ in their number of placeholders.
set -euo pipefail
export LC_ALL=C.UTF-8
cd "$1"
template=$(mktemp)
words=$(mktemp)
trap 'rm -f "$template" "$words"' EXIT

grep -rhoP --include='*.html' '\{\{#tr\}\}\K.*?(?=\{\{/tr\}\})' judge | sed 's/"/\\"/g; s/.*/tr("&");/' >"$words"

find judge reference \( -name '*.cpp' -o -name '*.h' \) -print0 |
  xargs -0 xgettext --c++ --keyword=tr --keyword=worded --from-code=UTF-8 --output=- "$words" |
  sed 's/charset=CHARSET/charset=UTF-8/' >"$template"
msgcmp judge/basics/text/pt-BR.po "$template"
msgcmp --use-untranslated --use-fuzzy "$template" judge/basics/text/pt-BR.po

msgcat --no-wrap judge/basics/text/pt-BR.po | awk '
  /^msgid / { english = $0; wanted = gsub(/\{/, "{") }
  /^msgstr / && gsub(/\{/, "{") != wanted { print "placeholders differ: " english; bad = 1 }
  END { exit bad }'
