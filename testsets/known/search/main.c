/* Reads the cases: a line with the number of patterns, the errors allowed and the wildcard, then
   the text, then a pattern to a line. The faults here are those of reading. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "answers.h"

enum variant variant;

void *zeros(long count, long size) {
  void *memory = calloc(count + 1, size);
  if (!memory) abort();
  return memory;
}

static long at_most(long value, long limit) { return value < limit ? value : limit; }

static struct word read_word(FILE *in) {
  struct word word = {NULL, 0};
  size_t room = 0;
  word.size = getline(&word.at, &room, in) - 1;
  if (word.size < 1) exit(1);
  if (variant == LINE_ENDS_AT_A_SPACE) word.size = 1 + strcspn(word.at + 1, " \n");
  while (variant == LINE_END_TRIMMED && word.size > 1 && word.at[word.size - 1] == ' ') word.size--;
  while (variant == LINE_START_TRIMMED && word.size > 1 && word.at[0] == ' ')
    memmove(word.at, word.at + 1, --word.size);
  for (long i = 0; variant == CASE_IGNORED && i < word.size; i++) word.at[i] = tolower(word.at[i]);
  return NOTES ? pitches(word) : word;
}

static long pattern_room(void) {
  switch (variant) {
    case PATTERN_UP_TO_32: return 32;
    case PATTERN_UP_TO_64: return 64;
    case PATTERN_BUFFER_ONE_SHORT: return MAX_PATTERN - 1;
    default: return MAX_PATTERN;
  }
}

static long text_room(void) {
  if (variant == TEXT_UP_TO_1000) return 1000;
  return variant == TEXT_BUFFER_ONE_SHORT ? MAX_TEXT - 1 : MAX_TEXT;
}

static void search(long number, struct word p, struct word t, long k, char wildcard) {
  if (variant == EQUAL_LENGTHS_REFUSED && p.size == t.size) return;
  if (variant == PATTERN_CUT_TO_THE_TEXT) p.size = at_most(p.size, t.size);
  if (EDITS) {
    with_edits(number, p, t, k);
  } else if (MISMATCHES || WILDCARD) {
    with_mismatches(number, p, t, k, wildcard);
  } else if (TRANSPOSED) {
    transposed(number, p, t);
  } else {
    exact(number, p, t);
  }
}

static void solve_case(FILE *in, FILE *out) {
  long count, k;
  char wildcard = 0;
  if (fscanf(in, "%ld %ld", &count, &k) != 2 || (WILDCARD && fscanf(in, " %c", &wildcard) != 1)) exit(1);
  fgetc(in);
  if (variant == ERRORS_NOT_READ) k = MISMATCHES + EDITS;
  if (variant == ONE_ERROR_TOO_MANY) k++;
  if (variant == ONE_ERROR_TOO_FEW && k > 0) k--;
  if (variant == ONE_ERROR_AT_MOST) k = at_most(k, 1);
  if (variant == WILDCARD_NOT_READ) wildcard = WILDCARD;

  struct word t = read_word(in), *patterns = zeros(count, sizeof t);
  t.size = at_most(t.size, text_room());
  for (long i = 0; i < count; i++) {
    patterns[i] = read_word(in);
    patterns[i].size = at_most(patterns[i].size, pattern_room());
  }
  begin_answers(patterns, count, t.size);
  long searched = variant == PATTERNS_UP_TO_256 ? at_most(count, 256) : count;
  if (variant == PATTERN_LIST_ONE_SHORT) searched = at_most(count, MAX_PATTERNS - 1);
  if (variant >= AHO_CORASICK) {
    aho_corasick(patterns, searched, t);
  } else {
    for (long i = 0; i < searched; i++) search(i, patterns[i], t, k, wildcard);
  }
  print_answers(out);
  for (long i = 0; i < count; i++) free(patterns[i].at);
  free(patterns);
  free(t.at);
}

int main(int argc, char **argv) {
  while (argc == 3 && variant < VARIANTS && strcmp(argv[2], variant_names[variant]) != 0) variant++;
  if (argc != 3 || variant == VARIANTS) {
    fprintf(stderr, "usage: %s entrada.txt VARIANT\n", argv[0]);
    return 2;
  }
  FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
  long cases;
  if (!in || !out || fscanf(in, "%ld", &cases) != 1) return 1;
  if (variant == CASES_UP_TO_1000) cases = at_most(cases, 1000);
  while (cases-- > 0) solve_case(in, out);
  return fclose(out) != 0;
}
