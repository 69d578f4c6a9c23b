/* Knuth-Morris-Pratt. border[j] is the length of the longest proper border of p[0..j]. */
#include "program.h"

static long border[MAX_PATTERN];

static void find_borders(const char *p, long m) {
  long k = 0;
  for (long j = 1; j < m; j++) {
    for (int steps = 0; k > 0 && p[j] != p[k]; steps++) {
      if (variant == KMP_TABLE_FALLS_BACK_ONCE && steps == 1) break;
      if (variant == KMP_TABLE_FALLS_TO_0) k = 0;
      else if (variant == KMP_TABLE_STEPS_BY_1) k--;
      else k = border[k - 1];
    }
    if (p[j] == p[k]) k++;
    border[j] = k;
    if (variant == KMP_BORDERS_IN_5_BITS) border[j] = k % 32;
    if (variant == KMP_BORDERS_IN_8_BITS) border[j] = k % 256;
    if (variant == KMP_TABLE_ONE_SHORT && m > 8 && j == m - 2) border[j] = 0;
  }
}

void kmp(const char *p, long m, const char *t, long n) {
  static long last_m, k;
  if (variant != KMP_TABLE_CACHED_BY_LENGTH || m != last_m) find_borders(p, m);
  if (variant != KMP_STALE_STATE || m != last_m) k = 0;
  last_m = m;
  for (long i = 0; i < n; i++) {
    for (int steps = 0; k > 0 && t[i] != p[k]; steps++) {
      if (variant == KMP_FALLS_BACK_TWICE && steps == 2) k = 0;
      else if (variant == KMP_RESTARTS) k = 0;
      else k = border[k - 1];
    }
    if (t[i] == p[k]) k++;
    if (k == m) {
      window(i + 1 < m ? 0 : i + 1 - m);
      k = border[m - 1];
    }
  }
}
