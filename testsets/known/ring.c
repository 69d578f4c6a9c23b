/* A brute force that walks the ring with %. The faults here are those of seam, laps and direction. */
#include "program.h"

static const char *p, *t;
static long m, n;

/* `reach` is how far the window runs from the end of the text that it starts from. */
static int overlooked(long start, long reach, int direction) {
  switch (variant) {
    case NO_SEAM: return reach > n;
    case NO_BACKWARD: return direction == BACKWARD;
    case NO_BACKWARD_SEAM: return direction == BACKWARD && reach > n;
    case NO_LAPS: return m > n;
    case NO_BACKWARD_LAPS: return direction == BACKWARD && m > n;
    case TEXT_DOUBLED: return reach > 2 * n;
    case TEXT_TRIPLED: return reach > 3 * n;
    case LAPS_UP_TO_50: return reach > 50 * n;
    case LAPS_ONE_SHORT_OF_MOST: return reach > (MAX_PATTERN - 1) * n;
    case COPIES_ROUNDED_DOWN: return m > n && reach > (m / n + 1) * n;
    case NEGATIVE_MODULO: return direction == BACKWARD && reach > 2 * n; /* n is added only once */
    case SEAM_ONE_SHORT: return m > 2 && reach == n + m - 1;
    case SEAM_UP_TO_64: return m <= n && reach > n + 64;
    case UNROLLED_BUFFER_ONE_SHORT: return reach == MAX_TEXT + MAX_PATTERN - 1;
    case REVERSED_BUFFER_ONE_SHORT: return direction == BACKWARD && reach == MAX_TEXT && m < n;
    case LAST_WINDOW_SKIPPED: return reach == n;
    case FIRST_WINDOW_SKIPPED: return reach == m;
    case EQUAL_LENGTHS_REFUSED: return m == n;
    case PATTERN_OF_1_REFUSED: return m == 1;
    case PATTERN_OF_64_REFUSED: return m == 64;
    case BLOCKS_OF_4096: return reach <= n && start < 4096 && start + m > 4096;
    case HALVES_WITHOUT_OVERLAP: return n >= 1000 && start < n / 2 && start + m > n / 2;
    default: return 0;
  }
}

static int unchecked(long j) {
  switch (variant) {
    case LAST_LETTER_UNCHECKED: return m > 8 && j == m - 1;
    case MIDDLE_LETTER_UNCHECKED: return m > 40 && j == m / 2;
    case LETTER_33_UNCHECKED: return j == 32;
    case ONLY_ONE_LAP_CHECKED: return j >= n;
    case LONGER_PATTERN_MATCHES: return m > n;
    default: return 0;
  }
}

/* May step either way at every letter. */
static int matches_with_turns(long at, long j) {
  for (; j < m && p[j] == t[at]; j++) {
    long ahead = (at + 1) % n;
    at = t[ahead] == p[j + 1] ? ahead : (at + n - 1) % n;
  }
  return j == m;
}

static int matches(long start, int direction) {
  long step = direction == FORWARD ? 1 : -1;
  if (variant == CHANGES_DIRECTION && matches_with_turns(start, 0)) return 1;
  for (long i = 0; i < m; i++) {
    long j = variant == BRUTE_FORCE_RTL ? m - 1 - i : i;
    long at = start + j * step;
    if (at < 0 || at >= n) at = (at % n + n) % n;
    if (p[j] != t[at] && !unchecked(j)) return 0;
  }
  return 1;
}

static long backward_position(long start) {
  int wraps = m > start + 1;
  switch (variant) {
    case BACKWARD_FROM_WRONG_END: return n - start;
    case BACKWARD_AT_LAST_LETTER: return (start + (m - 1) * (n - 1)) % n + 1;
    case BACKWARD_FROM_0: return start;
    case BACKWARD_NOT_REDUCED: return wraps ? start + 1 + n : start + 1;
    case BACKWARD_N_BECOMES_0: return (start + 1) % n;
    default: return start + 1;
  }
}

void search_ring(const char *pattern, long pattern_length, const char *text, long text_length) {
  p = pattern;
  m = pattern_length;
  t = text;
  n = text_length;
  int cyclic = CYCLIC || variant == ALWAYS_CYCLIC;
  int last_direction = REVERSIBLE || variant == ALWAYS_REVERSIBLE ? BACKWARD : FORWARD;
  for (int direction = FORWARD; direction <= last_direction; direction++) {
    for (long start = 0; start < n; start++) {
      long reach = direction == FORWARD ? start + m : n - 1 - start + m;
      if (!cyclic && reach > n) continue;
      if (!matches(start, direction) || overlooked(start, reach, direction)) continue;
      found(direction == FORWARD ? start + 1 : backward_position(start), direction);
    }
  }
}
