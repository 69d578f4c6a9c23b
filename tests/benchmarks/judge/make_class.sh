#!/usr/bin/env bash
# make_class.sh COUNT FOLDER [costly]: distinct submissions of three strategies each, grown from the examples.
# They differ in names, compiler flags and code of their own; about two in three have a fault.
# With "costly", the first six have the faults that take longest to grade.
set -euo pipefail
examples=$(dirname "$0")/../../../testsets/examples
RANDOM=1

faults=('' '' '' ''
  's/length = n + m - 1/length = m > n ? 2 * n : n + m - 1/'
  's/return at >= 0 ? n - at : 0/return at >= 0 ? at + 1 : 0/'
  's/return at >= 0 ? n - at : 0/return at >= 0 \&\& at + m <= n ? n - at : 0/'
  's/length = n + m - 1/length = n/'
  's/  int at = search/  if (m > 32) return 0;\n&/'
  's/while (k > 0 && text\[i\] != pattern\[k\]) k = border\[k - 1\]/if (text[i] != pattern[k]) k = 0/'
  's/shift\[c\] = m;/shift[c] = m + 1;/'
  's/return at + 1/return at/')
# They hang in most groups, or in three; need hundreds of lines; come and go; sleep for ever, or for a while.
costly=(
  's/  int at = search/  for (volatile long k = 0; m > 2 \&\& k < 1L << 36; k++) {}\n&/'
  's/  int at = search/  for (volatile long k = 0; m > n \&\& k < 1L << 36; k++) {}\n&/'
  's/  int at = search/  static long seen;\n  if ((seen += n) > 9000 \&\& seen % 7 == 0) return 0;\n&/'
  's/  int at = search/  if (n > 50 \&\& (unsigned) arc4random() % 97 == 0) abort();\n&/'
  's/  int at = search/  extern unsigned sleep(unsigned);\n  if (m > 2) sleep(30);\n&/'
  's/  int at = search/  extern int usleep(unsigned);\n  static int woke;\n  if (!woke++) usleep(500000);\n&/')
flags=('' -O2 '-g -Wall' '-Wall -O2')
terms=(calls m n 1 7 'calls / 3' '(m < n)' '(n % 5)')
operators=(+ - '*' ^ '&' '|')

own_code() {
  printf '\nunsigned statistic_%s(unsigned calls, unsigned m, unsigned n) {\n' "$1"
  for _ in {1..25}; do
    printf '  calls = %s' "${terms[RANDOM % 8]}"
    for _ in 1 2 3 4; do printf ' %s (%s)' "${operators[RANDOM % 6]}" "${terms[RANDOM % 8]}"; done
    printf ';\n'
  done
  printf '  return calls;\n}\n'
}

for ((student = 1; student <= $1; student++)); do
  folder=$2/example-$student
  fault=${faults[RANDOM % ${#faults[@]}]}
  if [[ ${3-} == costly ]]; then fault=${costly[student - 1]-$fault}; fi
  mkdir -p "$folder"
  for file in main.c search.c search.h; do
    sed -e "$fault" -e "s/\bstone\b/stone$student/g" "$examples/example-right/$file" >"$folder/$file"
  done
  own_code "$student" >>"$folder/main.c"
  printf 'tp3: main.c search.c\n\tgcc %s main.c search.c -o tp3\n' "${flags[RANDOM % 4]}" >"$folder/Makefile"
done
