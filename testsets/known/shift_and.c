/* Shift-And over as many 64-bit words as the pattern needs. */
#include <stdint.h>
#include <string.h>

#include "program.h"

enum { WORDS = (MAX_PATTERN + 63) / 64 };

static uint64_t mask[128][WORDS], state[WORDS];

static long widest_pattern(void) {
  switch (variant) {
    case SHIFT_AND_31_BITS: return 31;
    case SHIFT_AND_32_BITS: return 32;
    case SHIFT_AND_63_BITS: return 63;
    case SHIFT_AND_64_BITS: return 64;
    default: return MAX_PATTERN;
  }
}

/* As with a table that is indexed modulo one less than the alphabet's size. */
static void confuse_first_and_last_letter(void) {
  int first = ALPHABET[0], last = ALPHABET[sizeof ALPHABET - 2];
  for (long w = 0; w < WORDS; w++) mask[first][w] = mask[last][w] |= mask[first][w];
}

void shift_and(const char *p, long m, const char *t, long n) {
  if (m > widest_pattern()) return;
  long words = (m + 63) / 64;
  if (variant != SHIFT_AND_STALE_MASKS) memset(mask, 0, sizeof mask);
  memset(state, 0, sizeof state);
  for (long j = 0; j < m; j++) mask[(int)p[j]][j / 64] |= (uint64_t)1 << j % 64;
  if (variant == SHIFT_AND_LETTERS_COLLIDE) confuse_first_and_last_letter();

  for (long i = 0; i < n; i++) {
    uint64_t carry = 1;
    for (long w = 0; w < words; w++) {
      uint64_t top = variant == SHIFT_AND_ALWAYS_CARRIES ? 1 : state[w] >> 63;
      state[w] = (state[w] << 1 | carry) & mask[(int)t[i]][w];
      carry = top;
    }
    if (state[words - 1] >> (m - 1) % 64 & 1 && i + 1 >= m) window(i + 1 - m);
  }
}
