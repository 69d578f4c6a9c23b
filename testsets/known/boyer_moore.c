/* The algorithms that skip: Horspool, Sunday, and Boyer-Moore's good-suffix rule. */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "program.h"

/* Far past any time limit, yet a run that nobody stops does end. */
#ifndef HANG_SECONDS
#define HANG_SECONDS 20
#endif

static long shift[128];

static void hang(void) {
  time_t start = time(NULL);
  while (difftime(time(NULL), start) < HANG_SECONDS) continue;
  exit(1);
}

/* The place of the rightmost mismatch, or -1. The first `known` letters are taken to match. */
static long mismatch(const char *p, long m, const char *t, long known) {
  long j = m - 1;
  while (j >= known && p[j] == t[j]) j--;
  return j < known ? -1 : j;
}

static void horspool_shifts(const char *p, long m) {
  for (int c = 0; c < 128; c++) shift[c] = variant == HORSPOOL_DEFAULT_TOO_LONG ? m + 1 : m;
  for (long j = 0; j < m - 1; j++) {
    int c = p[j];
    if (variant == HORSPOOL_KEEPS_LEFTMOST && shift[c] < m) continue;
    if (variant == HORSPOOL_OMITS_FIRST_LETTER && j == 0) continue;
    if (variant == HORSPOOL_ALPHABET_ONE_SHORT && c == ALPHABET[sizeof ALPHABET - 2]) continue;
    shift[c] = m - 1 - j;
  }
  for (int c = 0; c < 128 && variant == HORSPOOL_SHIFTS_IN_8_BITS; c++) shift[c] %= 256;
  if (variant == HORSPOOL_HANGS) shift[(int)p[m - 1]] = 0;
}

void horspool(const char *p, long m, const char *t, long n) {
  horspool_shifts(p, m);
  for (long i = 0; i + m <= n;) {
    long j = mismatch(p, m, t + i, 0);
    if (j < 0) window(i);
    long step = shift[(int)t[i + (variant == HORSPOOL_SHIFTS_BY_MISMATCH && j >= 0 ? j : m - 1)]];
    if (step == 0 && j >= 0) hang();
    i += step == 0 ? 1 : step;
  }
}

void sunday(const char *p, long m, const char *t, long n) {
  for (int c = 0; c < 128; c++) shift[c] = m + 1;
  for (long j = 0; j < m; j++) shift[(int)p[j]] = m - j;
  for (long i = 0; i + m <= n; i += shift[(int)t[i + m]]) {
    if (memcmp(p, t + i, m) == 0) window(i);
    if (i + m == n) break;
  }
}

/* good[j] is the shift once p[j..] has matched; edge[j] is where that suffix's border begins. */
static long good[MAX_PATTERN + 1], edge[MAX_PATTERN + 1];

static void good_suffix_shifts(const char *p, long m) {
  memset(good, 0, (m + 1) * sizeof *good);
  long k = edge[m] = m + 1;
  for (long j = m; j > 0; j--) {
    for (; k <= m && p[j - 1] != p[k - 1]; k = edge[k]) {
      if (good[k] == 0 || variant == BOYER_MOORE_FARTHEST_SUFFIX) good[k] = k - j;
    }
    edge[j - 1] = --k;
  }
  for (long j = 0; j <= m; j++) {
    if (good[j] == 0) good[j] = variant == BOYER_MOORE_IGNORES_BORDERS ? m : k;
    /* Knuth's table, before Rytter corrected it, knew only the longest border. */
    if (j == k) k = variant == BOYER_MOORE_ONE_BORDER ? m : edge[k];
  }
}

void boyer_moore(const char *p, long m, const char *t, long n) {
  good_suffix_shifts(p, m);
  for (long i = 0, known = 0; i + m <= n;) {
    long j = mismatch(p, m, t + i, known), step = good[j + 1];
    if (j < 0) window(i);
    i += step;
    /* Galil's rule: after a shift past the mismatch, what is left of the window matches. */
    if (step > j) known = m - step + (variant == BOYER_MOORE_GALIL_ONE_MORE && step < m);
    else if (variant != BOYER_MOORE_GALIL_STALE) known = 0;
  }
}
