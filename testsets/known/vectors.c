/* Searches that compare several letters at once. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "program.h"

enum { LANES = 16 };

/* A bit for each of so many windows whose first and last letters are the pattern's. */
static unsigned candidates(const char *p, long m, const char *t, long lanes) {
  unsigned mask = 0;
  for (long lane = 0; lane < lanes; lane++) {
    if (t[lane] == p[0] && t[lane + m - 1] == p[m - 1]) mask |= 1u << lane;
  }
  if (variant == VECTOR_PAIR_SPLIT_BY_BLOCK && m == 2) mask &= ~(1u << (LANES - 1));
  return mask;
}

static int inside_matches(const char *p, long m, const char *t) {
  long inside = m - 2;
  if (variant == VECTOR_FIFTH_UNCHECKED && m == 6) inside--;
  if (variant == VECTOR_CHECKS_WHOLE_WORDS && m > LANES) inside -= inside % 8;
  return inside <= 0 || memcmp(p + 1, t + 1, inside) == 0;
}

static long block_start(long i, long m) {
  if (variant == VECTOR_LETTER_IN_16_BITS && m == 1) return i % 65536;
  if (variant == VECTOR_TRIPLE_IN_8_BITS && m == 3) return i % 256;
  if (variant == VECTOR_LONG_IN_12_BITS && m > 64) return i % 4096;
  return i;
}

void vector(const char *p, long m, const char *t, long n) {
  long windows = n - m + 1;
  for (long i = 0; i < windows; i += LANES) {
    long lanes = windows - i < LANES ? windows - i : LANES;
    if (variant == VECTOR_TAIL_OF_1_DROPPED && i > 0 && lanes == 1) break;
    unsigned mask = candidates(p, m, t + i, lanes);
    for (long lane = 0; mask >> lane; lane++) {
      if (!(mask >> lane & 1)) continue;
      if (inside_matches(p, m, t + i + lane)) window(block_start(i, m) + lane);
      else if (variant == VECTOR_MASK_DROPPED && lanes == LANES) break;
      else if (variant == VECTOR_NEXT_LANE_DROPPED && lanes == LANES) lane++;
    }
  }
}

/* As in musl: from the first place of its first letter, a pattern of up to four letters is
   compared as one number. */
void word(const char *p, long m, const char *t, long n) {
  if (m > 4) {
    kmp(p, m, t, n);
    return;
  }
  const char *first = memchr(t, p[0], n);
  if (!first) return;
  long start = first - t;
  if (variant == WORD_REST_TOO_SHORT && n - start < m) abort();
  if (variant == WORD_LAST_WINDOW_SKIPPED && m == 4) n--;
  uint32_t wanted = 0, seen = 0, mask = UINT32_MAX >> 8 * (4 - m);
  if (variant == WORD_KEEPS_A_FOURTH_LETTER && m == 3) mask = UINT32_MAX;
  for (long j = 0; j < m; j++) wanted = wanted << 8 | p[j];
  for (long i = start; i < n; i++) {
    seen = (seen << 8 | t[i]) & mask;
    if (seen == wanted) window(i + 1 - m);
  }
}
