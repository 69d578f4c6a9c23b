/* Searches that skip by a small hash of letters. */
#include <stdint.h>
#include <string.h>

#include "program.h"

static int pair_hash(const char *second) { return (uint8_t)(second[0] - 8 * second[-1]); }

/* As in glibc: Horspool on hashed pairs. ends[h] is where the last pair with that hash ends. */
void pairs(const char *p, long m, const char *t, long n) {
  if (m == 1) {
    kmp(p, m, t, n);
    return;
  }
  long ends[256] = {0}, last = m - 1;
  for (long j = variant == PAIRS_OMIT_THE_FIRST ? 2 : 1; j < last; j++) ends[pair_hash(p + j)] = j;
  long after_a_try = variant == PAIRS_SKIP_ALL_AFTER_A_TRY ? last : last - ends[pair_hash(p + last)];
  ends[pair_hash(p + last)] = variant == PAIRS_IN_8_BITS ? last % 256 : last;
  for (long i = 0; i + m <= n;) {
    long skip = last - ends[pair_hash(t + i + last)];
    /* The hash and the pair's first letter imply its second. */
    long compared = variant == PAIRS_TRUST_THE_HASH ? m - 2 : m - 1;
    if (skip == 0 && memcmp(p, t + i, compared) == 0) window(i);
    i += skip > 0 ? skip : after_a_try;
  }
}

static uint64_t bloom_bit(char letter) { return (uint64_t)1 << letter % 64; }

/* As in CPython: a window is passed if a Bloom filter says that the pattern lacks the next letter. */
void bloom(const char *p, long m, const char *t, long n) {
  uint64_t filter = variant == BLOOM_OMITS_LAST_LETTER ? 0 : bloom_bit(p[m - 1]);
  long gap = m;
  for (long j = 0; j < m - 1; j++) {
    filter |= bloom_bit(p[j]);
    if (p[j] == p[m - 1] && (variant != BLOOM_GAP_TO_LEFTMOST || gap == m)) gap = m - 1 - j;
  }
  for (long i = 0; i + m <= n;) {
    int ends_alike = t[i + m - 1] == p[m - 1];
    if (ends_alike && memcmp(p, t + i, m - 1) == 0) window(i);
    if (i + m < n && !(filter & bloom_bit(t[i + m]))) {
      i += variant == BLOOM_SKIPS_FAR_AFTER_A_TRY && ends_alike ? m + 2 : m + 1;
    } else {
      i += ends_alike ? gap : 1;
    }
  }
}
