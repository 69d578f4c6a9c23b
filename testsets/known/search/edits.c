/* Sellers' table, a column at a time. Ukkonen's cut-off leaves out the rows that are past k. */
#include <stdlib.h>

#include "program.h"

static long least(long a, long b) { return a < b ? a : b; }

/* Fills rows 1 to `rows` of `next` for the text's letter i. `before` is the column before `last`. */
static void fill(long *next, const long *last, const long *before, long rows, struct word p, struct word t, long i) {
  long never = p.size + 1;
  for (long j = 1; j <= rows; j++) {
    long change = p.at[j - 1] == t.at[i] ? 0 : variant == SUBSTITUTION_COSTS_2 ? 2 : 1;
    if (change && variant == FIRST_LETTER_MUST_MATCH && j == 1) change = never;
    if (variant == LAST_LETTER_UNCHECKED && j == p.size) change = 0;
    next[j] = least(last[j - 1] + change, least(last[j] + (variant == NO_INSERTIONS ? never : 1),
                                                next[j - 1] + (variant == NO_DELETIONS ? never : 1)));
    if (variant == SWAP_COSTS_1 && i > 0 && j > 1 && p.at[j - 1] == t.at[i - 1] && p.at[j - 2] == t.at[i])
      next[j] = least(next[j], before[j - 2] + 1);
  }
}

void with_edits(long pattern, struct word p, struct word t, long k) {
  long m = p.size, *table = zeros(3 * (m + 1), sizeof(long)), active = least(k + 1, m);
  long *before = table, *last = table + m + 1, *next = table + 2 * (m + 1);
  int cuts = variant == CUT_OFF || variant == CUT_OFF_TOO_EARLY;
  if (variant == LONGER_PATTERN_REFUSED && m > t.size) t.size = 0;
  for (long j = 1; j <= m; j++) last[j] = variant == FIRST_COLUMN_0 ? 0 : variant == FIRST_COLUMN_FULL ? m : j;
  for (long i = 0; i < t.size; i++) {
    long rows = cuts ? active : m;
    next[0] = variant == MATCH_STARTS_THE_TEXT ? i + 1 : 0;
    fill(next, last, before, rows, p, t, i);
    if (rows < m) next[rows + 1] = k + 1;
    int hit = rows == m && (variant == EXACTLY_SO_MANY_ERRORS ? next[m] == k : next[m] <= k);
    if (hit && !(variant == NEIGHBOURING_ENDS_SKIPPED && last[m] <= k)) found(pattern, i + 1);
    for (active = rows; active > 0 && next[active] > k - (variant == CUT_OFF_TOO_EARLY);) active--;
    active = least(active + 1, m);
    long *spare = before;
    before = last, last = next, next = spare;
  }
  free(table);
}
