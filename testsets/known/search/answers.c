/* Collects the matches of a case and prints them. The faults here do not depend on the search. */
#include "answers.h"

#include <stdlib.h>

struct match {
  long pattern, position;
};

static const struct word *words;
static long patterns, text, *counts, *firsts, *lasts, listed, room;
static struct match *list;

void begin_answers(const struct word *those, long count, long text_size) {
  words = those;
  patterns = count;
  text = text_size;
  counts = zeros(count, sizeof(long));
  firsts = zeros(count, sizeof(long));
  lasts = zeros(count, sizeof(long));
  listed = 0;
}

static int is_lost(long pattern, long position) {
  long m = words[pattern].size;
  switch (variant) {
    case NEVER_MATCHES: return 1;
    case FIRST_MATCH_ONLY: return counts[pattern] > 0;
    case OVERLAPS_SKIPPED: return counts[pattern] > 0 && position < lasts[pattern] + m;
    case MATCHES_UP_TO_1000: return counts[pattern] == 1000;
    case START_OF_TEXT_MISSED: return position <= (EDITS ? m : 1);
    case END_OF_TEXT_MISSED: return position + (EDITS ? 0 : m - 1) == text;
    default: return 0;
  }
}

void found(long pattern, long position) {
  if (is_lost(pattern, position)) return;
  lasts[pattern] = position;
  if (variant == POSITION_ONE_TOO_LARGE) position++;
  if (variant == POSITION_IN_16_BITS) position %= 65536;
  if (variant == POSITION_OF_THE_OTHER_END) position += (EDITS ? -1 : 1) * (words[pattern].size - 1);
  if (counts[pattern]++ == 0 || variant == LAST_MATCH_PRINTED) firsts[pattern] = position;
  if (WANTED != ALL) return;
  if (listed == room && !(list = realloc(list, (room = 2 * room + 64) * sizeof *list))) abort();
  list[listed++] = (struct match){MERGED ? 0 : pattern, position};
}

void found_many(long pattern, long count, long first) {
  counts[pattern] = count;
  firsts[pattern] = first;
}

static int by_pattern(const void *one, const void *other) {
  const struct match *a = one, *b = other;
  return a->pattern != b->pattern ? a->pattern - b->pattern : a->position - b->position;
}

static void print_lists(FILE *out) {
  if (listed > 0 && patterns > 1) qsort(list, listed, sizeof *list, by_pattern);
  for (long pattern = 0, i = 0; pattern < (MERGED ? 1 : patterns); pattern++) {
    long first = i;
    for (; i < listed && list[i].pattern == pattern; i++) {
      if (i > first && list[i].position == list[i - 1].position && variant != UNION_KEEPS_REPEATS) continue;
      fprintf(out, i == first ? "S %ld" : " %ld", list[i].position);
    }
    fputs(i == first ? "N\n" : "\n", out);
  }
}

void print_answers(FILE *out) {
  if (WANTED == ALL) print_lists(out);
  for (long i = 0; i < patterns && WANTED != ALL; i++) {
    if (WANTED == COUNT) fprintf(out, "%ld\n", counts[i]);
    else if (counts[i] == 0) fputs("N\n", out);
    else if (WANTED == PRESENCE) fputs("S\n", out);
    else fprintf(out, "S %ld\n", firsts[i]);
  }
  free(counts);
  free(firsts);
  free(lasts);
}
