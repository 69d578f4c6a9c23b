/* One exact pattern: Knuth-Morris-Pratt, the Z algorithm and a brute force. */
#include <stdlib.h>

#include "program.h"

/* The longest border that `letter` extends, after a border of k. */
static long extended(struct word p, const long *border, long k, char letter, int in_table) {
  for (long steps = 0; k > 0 && p.at[k] != letter; steps++) {
    if (variant == KMP_RESTARTS && !in_table) k = 0;
    else if (variant == KMP_TABLE_FALLS_TO_0 && in_table) k = 0;
    else if (variant == KMP_FALLS_BACK_ONCE && !in_table && steps == 1) return 0;
    else k = border[k];
  }
  return k + (p.at[k] == letter);
}

static void kmp(long pattern, struct word p, struct word t) {
  long *border = zeros(p.size, sizeof(long)), k = 0;
  for (long j = 1; j < p.size; j++) border[j + 1] = extended(p, border, border[j], p.at[j], 1);
  for (long i = 0; i < t.size; i++) {
    k = extended(p, border, k, t.at[i], 0);
    if (k < p.size) continue;
    found(pattern, i - k + 2);
    k = border[k];
  }
  free(border);
}

/* Sets out[i] to how far `word` agrees with p from index i. With p for `word`, `out` is z itself. */
static void agreements(struct word p, const long *z, struct word word, long from, long *out) {
  for (long i = from, left = 0, right = 0; i < word.size; i++) {
    long k = i < right ? z[i - left] : 0;
    if (i < right && k > right - i && variant != Z_TRUSTS_PAST_ITS_BOX) k = right - i;
    while (k < p.size && i + k < word.size && p.at[k] == word.at[i + k]) k++;
    out[i] = k;
    if (i + k > right) left = i, right = i + k;
  }
}

static void z_search(long pattern, struct word p, struct word t) {
  long *z = zeros(p.size, sizeof(long)), *lengths = zeros(t.size, sizeof(long));
  agreements(p, z, p, 1, z);
  agreements(p, z, t, 0, lengths);
  for (long i = 0; i < t.size; i++) {
    if (lengths[i] == p.size) found(pattern, i + 1);
  }
  free(z);
  free(lengths);
}

static void brute_force(long pattern, struct word p, struct word t) {
  for (long i = 0; i + p.size <= t.size; i++) {
    long j = 0, sum = 0;
    if (variant == HASH_IS_A_SUM) {
      for (; j < p.size; j++) sum += p.at[j] - t.at[i + j];
    } else {
      while (j < p.size && p.at[j] == t.at[i + j]) j++;
    }
    if (j == p.size && sum == 0) found(pattern, i + 1);
  }
}

void exact(long pattern, struct word p, struct word t) {
  if (variant == LAST_LETTER_UNCHECKED && p.size > 2) p.size--, t.size--;
  if (variant == Z_ALGORITHM || variant == Z_TRUSTS_PAST_ITS_BOX) z_search(pattern, p, t);
  else if (variant == QUADRATIC || variant == HASH_IS_A_SUM) brute_force(pattern, p, t);
  else kmp(pattern, p, t);
}
