/* Melodies: a transposed search is an exact search for the steps from each note to the next. */
#include <stdlib.h>
#include <string.h>

#include "program.h"

static int change_by(char letter, char sign) {
  int rare = strchr(sign == '#' ? "EB" : "CF", letter) != NULL;
  if ((variant == FLATS_IGNORED && sign == 'b') || (variant == RARE_NOTES_UNKNOWN && rare)) return 0;
  if (variant == F_FLAT_UNKNOWN && letter == 'F' && sign == 'b') return 0;
  return sign == '#' || variant == FLAT_RAISES ? 1 : -1;
}

struct word pitches(struct word line) {
  static const int from_a[] = {9, 11, 0, 2, 4, 5, 7};
  long notes = 0;
  for (long i = 0; i < line.size; i += 2) {
    char letter = line.at[i];
    int pitch = from_a[letter - 'A'];
    if (line.at[i + 1] == '#' || line.at[i + 1] == 'b') pitch += change_by(letter, line.at[++i]);
    line.at[notes++] = 'a' + (variant == C_FLAT_IS_C && pitch < 0 ? 0 : (pitch + 12) % 12);
  }
  line.size = notes;
  return line;
}

static struct word steps(struct word notes) {
  struct word all = {zeros(notes.size, 1), notes.size - 1};
  for (long i = 0; i < all.size; i++) {
    int step = notes.at[i + 1] - notes.at[i], up = (step + 12) % 12;
    switch (variant) {
      case NO_MODULO_12: all.at[i] = step; break;
      case SIZE_OF_THE_STEP_ONLY: all.at[i] = up > 6 ? 12 - up : up; break;
      case TRITONE_HAS_A_SIGN: all.at[i] = step > 6 ? step - 12 : step < -6 ? step + 12 : step; break;
      default: all.at[i] = up;
    }
  }
  return all;
}

void transposed(long pattern, struct word p, struct word t) {
  if (variant == NOT_TRANSPOSED) {
    exact(pattern, p, t);
  } else if (p.size == 1) {
    for (long i = 1; i <= t.size && variant != FREE_PATTERN_REFUSED; i++) found(pattern, i);
  } else {
    struct word of_p = steps(p), of_t = steps(t);
    exact(pattern, of_p, of_t);
    free(of_p.at);
    free(of_t.at);
  }
}
