/* Mismatches and wildcards: window by window, run by run, or by letting each letter of the pattern vote. */
#include <stdlib.h>
#include <string.h>

#include "program.h"

static int is_wild(struct word p, long j, char wildcard) {
  if (p.at[j] != wildcard) return 0;
  switch (variant) {
    case WILDCARD_IS_A_LETTER: return 0;
    case ONE_WILDCARD_ONLY: return !memchr(p.at, wildcard, j);
    case WILDCARD_RUN_UNKNOWN: return j == 0 || p.at[j - 1] != wildcard;
    case WILDCARD_NOT_FIRST: return j > 0;
    case WILDCARD_NOT_LAST: return j < p.size - 1;
    default: return 1;
  }
}

static long mismatches_at(struct word p, struct word t, long i, long k, char wildcard) {
  long count = 0, last = -2;
  for (long j = 0; j < p.size && count <= k; j++) {
    if (is_wild(p, j, wildcard)) {
      if (variant == ONLY_FIRST_PIECE_CHECKED && j > 0) break;
      continue;
    }
    if (i + j < t.size && (p.at[j] == t.at[i + j] || (variant == WILDCARD_IN_THE_TEXT && t.at[i + j] == wildcard))) continue;
    if (variant == LAST_LETTER_UNCHECKED && j == p.size - 1) continue;
    if ((variant == FIRST_LETTER_MUST_MATCH && j == 0) || (variant == LAST_LETTER_MUST_MATCH && j == p.size - 1)) return k + 1;
    count += variant != NEIGHBOURS_COUNT_ONCE || last != j - 1;
    last = j;
    if (variant == STOPS_AT_THE_LAST_ERROR && count == k) break;
  }
  return count;
}

static void by_votes(long pattern, struct word p, struct word t, long k, char wildcard) {
  long *votes = zeros(t.size, sizeof(long));
  for (long j = 0; j < p.size; j++) {
    for (long i = 0; i + p.size <= t.size; i++) votes[i] += p.at[j] == wildcard || p.at[j] == t.at[i + j];
  }
  for (long i = 0; i + p.size <= t.size; i++) {
    if (votes[i] + k >= p.size) found(pattern, i + 1);
  }
  free(votes);
}

/* How many equal letters start at each index. */
static long *runs_in(struct word w) {
  long *runs = zeros(w.size + 1, sizeof(long));
  for (long i = w.size - 1; i >= 0; i--) runs[i] = i + 1 < w.size && w.at[i] == w.at[i + 1] ? runs[i + 1] + 1 : 1;
  return runs;
}

static void by_runs(long pattern, struct word p, struct word t, long k) {
  long *in_p = runs_in(p), *in_t = runs_in(t);
  for (long i = 0; i + p.size <= t.size; i++) {
    long count = 0;
    for (long j = 0, step; j < p.size && count <= k; j += step) {
      step = in_p[j] < in_t[i + j] ? in_p[j] : in_t[i + j];
      if (p.at[j] != t.at[i + j]) count += step;
    }
    if (count <= k) found(pattern, i + 1);
  }
  free(in_p);
  free(in_t);
}

void with_mismatches(long pattern, struct word p, struct word t, long k, char wildcard) {
  long letters = 0, windows = t.size - p.size + 1;
  for (long j = 0; j < p.size; j++) letters += p.at[j] != wildcard;
  if (variant == FREE_PATTERN_REFUSED && letters <= k) return;
  if (variant == WINDOW_OVERHANGS) windows++;
  if (variant == VOTES) {
    by_votes(pattern, p, t, k, wildcard);
    return;
  }
  if (variant == BY_RUNS) {
    by_runs(pattern, p, t, k);
    return;
  }
  for (long i = 0; i < windows; i++) {
    long count = mismatches_at(p, t, i, k, wildcard);
    if (variant == EXACTLY_SO_MANY_ERRORS ? count == k : count <= k) found(pattern, i + 1);
  }
}
