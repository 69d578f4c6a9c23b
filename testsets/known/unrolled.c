/* Lays the ring out as a plain text, once for each direction, and searches that with the algorithm
   that the variant's name begins with. */
#include <string.h>

#include "program.h"

static char line[MAX_TEXT + MAX_PATTERN];
static long ring_length;
static int direction;

void window(long index) {
  index %= ring_length;
  found(direction == FORWARD ? index + 1 : ring_length - index, direction);
}

static int named(const char *start) {
  return strncmp(variant_names[variant], start, strlen(start)) == 0;
}

static void search(const char *p, long m, const char *t, long n) {
  if (named("kmp")) kmp(p, m, t, n);
  else if (named("horspool")) horspool(p, m, t, n);
  else if (named("sunday")) sunday(p, m, t, n);
  else if (named("boyer-moore")) boyer_moore(p, m, t, n);
  else if (named("shift-and")) shift_and(p, m, t, n);
  else if (named("two-way")) two_way(p, m, t, n);
  else if (named("vector")) vector(p, m, t, n);
  else if (named("word")) word(p, m, t, n);
  else if (named("pairs")) pairs(p, m, t, n);
  else if (named("bloom")) bloom(p, m, t, n);
  else rabin_karp(p, m, t, n);
}

void search_ring(const char *p, long m, const char *t, long n) {
  long length = CYCLIC ? n + m - 1 : n;
  if (length < m) return;
  ring_length = n;
  for (direction = FORWARD; direction <= (REVERSIBLE ? BACKWARD : FORWARD); direction++) {
    for (long i = 0; i < n; i++) line[i] = t[direction == FORWARD ? i : n - 1 - i];
    for (long i = n; i < length; i++) line[i] = line[i - n];
    search(p, m, line, length);
  }
}
