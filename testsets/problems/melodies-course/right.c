// Moving a tune to another key keeps the steps between its notes, so search for the steps.
// Every strategy is answered with KMP here; a course would ask for one algorithm each.
#include <stdio.h>
#include <string.h>

enum { MAX_SONG = 100000, MAX_TUNE = 10000 };

static int song[MAX_SONG], tune[MAX_TUNE];
static int border[MAX_TUNE];  // The longest shorter prefix that is also a suffix of tune[0..i].

static int read_pitch(FILE* in) {
  static const int letters[] = {9, 11, 0, 2, 4, 5, 7};  // A to G
  char note[3];
  if (fscanf(in, "%2s", note) != 1) return 0;
  return (letters[note[0] - 'A'] + (note[1] == '#') - (note[1] == 'b') + 12) % 12;
}

// Reads `notes` notes and keeps the semitones from each up to the next.
static void read_steps(FILE* in, int notes, int* steps) {
  int before = read_pitch(in);
  for (int i = 0; i < notes - 1; i++) {
    int after = read_pitch(in);
    steps[i] = (after - before + 12) % 12;
    before = after;
  }
}

// How many of the tune's steps are matched once `step` follows `matched` of them.
static int extend(int matched, int step) {
  while (matched > 0 && tune[matched] != step) matched = border[matched - 1];
  return tune[matched] == step ? matched + 1 : 0;
}

// The first position of the tune's m steps among the song's n, or -1.
static int search(int n, int m) {
  if (m == 0) return 0;  // A single note matches anywhere.
  for (int i = 1; i < m; i++) border[i] = extend(border[i - 1], tune[i]);
  int matched = 0;
  for (int i = 0; i < n; i++) {
    matched = extend(matched, song[i]);
    if (matched == m) return i - m + 1;
  }
  return -1;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: %s INPUT STRATEGY\n", argv[0]);
    return 1;
  }
  // The answers to entrada.txt go in entrada.out.
  const char* dot = strrchr(argv[1], '.');
  int stem = dot ? (int)(dot - argv[1]) : (int)strlen(argv[1]);
  char name[FILENAME_MAX];
  snprintf(name, sizeof name, "%.*s.out", stem, argv[1]);

  FILE* in = fopen(argv[1], "r");
  FILE* out = in ? fopen(name, "w") : NULL;
  if (!out) {
    perror(in ? name : argv[1]);
    return 1;
  }
  int n, m;
  while (fscanf(in, "%d %d", &n, &m) == 2 && n > 0) {
    read_steps(in, n, song);
    read_steps(in, m, tune);
    int position = search(n - 1, m - 1);
    if (position >= 0) {
      fprintf(out, "S %d\n", position);
    } else {
      fprintf(out, "N\n");
    }
  }
  fclose(in);
  fclose(out);
  return 0;
}
