/* Turns the matches of a case into its answer: the tie rules, and faults in positions and counts. */
#include <string.h>

#include "program.h"

enum { FORWARD_BIT = 1 << FORWARD, BACKWARD_BIT = 1 << BACKWARD, EITHER = 3 };

/* The directions that match at each position. Faulty positions reach past the text. */
static unsigned char marks[2 * MAX_TEXT + MAX_PATTERN + 1];
static long lowest = 1, highest = 0;

void begin_case(void) {
  if (variant == STALE_MATCHES) return;
  if (lowest <= highest) memset(marks + lowest, 0, highest - lowest + 1);
  lowest = 1;
  highest = 0;
}

void found(long position, int direction) {
  if (lowest > highest) lowest = highest = position;
  if (position < lowest) lowest = position;
  if (position > highest) highest = position;
  marks[position] |= 1 << direction;
}

/* The smallest position that matches in one of the directions, or else the smallest of all. */
static long first(int directions) {
  for (long i = lowest; i <= highest; i++) {
    if (marks[i] & directions) return i;
  }
  return lowest;
}

static long position(void) {
  switch (variant) {
    case TIES_FIRST: return lowest;
    case TIES_FORWARD_FIRST: return first(FORWARD_BIT);
    case TIES_BACKWARD_FIRST: return first(BACKWARD_BIT);
    case TIES_LAST: return highest;
    case TIES_SECOND:
      for (long i = lowest + 1; i <= highest; i++) {
        if (marks[i]) return i;
      }
      return lowest;
    default: return first(PREFER_FORWARD ? FORWARD_BIT : EITHER);
  }
}

static long printed_position(void) {
  long at = position();
  switch (variant) {
    case POSITION_FROM_0: return at - 1;
    case POSITION_IN_8_BITS: return at % 256;
    case POSITION_IN_16_BITS: return at % 65536;
    case POSITION_IN_4_DIGITS: return at > 9999 ? at / 10 : at;
    default: return at;
  }
}

static long count(long m) {
  long total = 0;
  for (long i = lowest; i <= highest; i++) {
    if (!marks[i]) continue;
    total += variant == COUNT_EACH_DIRECTION && marks[i] == EITHER ? 2 : 1;
    if (variant == COUNT_WITHOUT_OVERLAPS) i += m - 1;
  }
  switch (variant) {
    case COUNT_UP_TO_1: return total > 0;
    case COUNT_UP_TO_1000: return total > 1000 ? 1000 : total;
    case COUNT_IN_8_BITS: return total % 256;
    case COUNT_IN_16_BITS: return total % 65536;
    default: return total;
  }
}

void print_answer(FILE *out, long m, long n) {
  int none = lowest > highest || variant == NEVER_MATCHES;
  if (variant == INDEX_0_MEANS_NONE && lowest == 1) none = 1;
  if (variant == MATCH_LIST_ONE_SHORT && n == MAX_TEXT && count(m) == n) none = 1;

  if (ANSWER == COUNT) {
    fprintf(out, "%ld\n", none ? 0 : count(m));
  } else if (none) {
    fprintf(out, "N\n");
  } else if (ANSWER == PRESENCE) {
    fprintf(out, "S\n");
  } else {
    fprintf(out, "S %ld\n", printed_position());
  }
}
