/* Crochemore and Perrin's two-way search, with the skips that libraries add to it. The pattern is
   cut in two; a window is compared rightwards from the cut, and then leftwards. `memory` is how
   many letters at the window's start are known to match. */
#include <string.h>

#include "program.h"

/* From this length, the skip is by a table, as in glibc. Below it, only a letter that the pattern
   lacks makes a skip, as in Rust. */
enum { LONG_PATTERN = 32 };

struct cut {
  long at, period;
};

/* The suffix that is greatest if letters are ordered by `order`, 1 or -1, and its period. */
static struct cut greatest_suffix(const char *p, long m, int order) {
  struct cut best = {0, 1};
  for (long rival = 1, k = 0; rival + k < m;) {
    int difference = order * (p[rival + k] - p[best.at + k]);
    if (difference == 0 && ++k < best.period) continue;
    if (difference > 0) {
      best = (struct cut){rival++, 1};
    } else if (difference < 0) {
      rival += k + 1;
      best.period = rival - best.at;
    } else {
      rival += k;
    }
    k = 0;
  }
  return best;
}

static int forgets_on_a_skip(long m, long n) {
  switch (variant) {
    case TWO_WAY_STALE_MEMORY: return 0;
    case TWO_WAY_STALE_IF_LONG: return m < LONG_PATTERN;
    case TWO_WAY_STALE_IN_LONG_TEXT: return m < 6 || n < 2500;
    default: return 1;
  }
}

void two_way(const char *p, long m, const char *t, long n) {
  struct cut up = greatest_suffix(p, m, 1), down = greatest_suffix(p, m, -1);
  struct cut cut = up.at > down.at || variant == TWO_WAY_ONE_ORDER ? up : down;
  int periodic = memcmp(p, p + cut.period, cut.at) == 0;
  if (variant == TWO_WAY_PERIOD_OVERLOOKED && cut.at > 0) periodic = 0;
  if (variant == TWO_WAY_LONG_TAKEN_PERIODIC && m >= LONG_PATTERN) periodic = 1;
  if (!periodic) cut.period = (cut.at > m - cut.at ? cut.at : m - cut.at) + 1;

  long skips[128];
  for (int c = 0; c < 128; c++) skips[c] = m;
  for (long j = 0; j < m; j++) skips[(int)p[j]] = m < LONG_PATTERN ? 0 : m - 1 - j;
  /* As in CPython: once the last letter has matched, a shift must bring its like under it. */
  long gap = 1;
  while (gap < m && p[m - 1 - gap] != p[m - 1]) gap++;
  if (variant == TWO_WAY_GAP_TOO_LONG && m >= LONG_PATTERN) gap++;

  for (long i = 0, memory = 0; i + m <= n;) {
    long skip = skips[(int)t[i + m - 1]];
    if (skip > 0) {
      i += skip;
      if (forgets_on_a_skip(m, n)) memory = 0;
      continue;
    }
    long j = cut.at > memory ? cut.at : memory;
    while (j < m && p[j] == t[i + j]) j++;
    if (j < m) {
      i += t[i + m - 1] == p[m - 1] && gap > j - cut.at ? gap : j - cut.at + 1;
      memory = 0;
      continue;
    }
    for (j = cut.at; j > memory && p[j - 1] == t[i + j - 1];) j--;
    if (variant == TWO_WAY_MEMORY_PAST_THE_CUT ? j == memory : j <= memory) window(i);
    i += cut.period;
    memory = periodic ? m - cut.period : 0;
  }
}
