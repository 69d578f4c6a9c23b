// The yardstick for `pedra solve`: each exercise as a good student would write it in C, with fscanf
// and strstr or naive loops. It trusts its input. Usage: plain_solver EXERCISE INPUT OUTPUT
#include <stdio.h>
#include <string.h>

enum { MAX_PATTERN = 100, MAX_TEXT = 10000, ERRORS = 2 };

static FILE *in, *out;
static char pattern[MAX_PATTERN + 2], text[MAX_TEXT + 2];
static int listed;  // the positions written on this line

static void write_position(long position) {
  if (position > 0) {
    fprintf(out, "S %ld\n", position);
  } else {
    fputs("N\n", out);
  }
}

static void list(long position) { fprintf(out, listed++ ? " %ld" : "S %ld", position); }

static void end_list(void) {
  fputs(listed ? "\n" : "N\n", out);
  listed = 0;
}

static void find(void) {
  const char *at = strstr(text, pattern);
  write_position(at ? at - text + 1 : 0);
}

static void count(void) {
  int matches = 0;
  for (const char *at = text; (at = strstr(at, pattern)); at++) matches++;
  fprintf(out, "%d\n", matches);
}

static void find_all(void) {
  for (const char *at = text; (at = strstr(at, pattern)); at++) list(at - text + 1);
  end_list();
}

static void stones(void) {
  // The text, with m - 1 more letters of the ring on each side.
  static char ring[MAX_TEXT + 2 * MAX_PATTERN], reversed[MAX_PATTERN + 1];
  const int m = strlen(pattern), n = strlen(text);
  char *start = ring + m - 1;
  memcpy(start, text, n);
  for (int i = 0; i < m - 1; i++) {
    start[n + i] = start[i];
    ring[m - 2 - i] = ring[m - 2 - i + n];
  }
  start[n + m - 1] = '\0';
  for (int i = 0; i < m; i++) reversed[i] = pattern[m - 1 - i];
  reversed[m] = '\0';

  const char *forward = strstr(start, pattern);
  start[forward ? forward - start : n] = '\0';  // only an earlier backward match matters
  const char *backward = strstr(ring, reversed);
  write_position(backward ? backward - ring + 1 : forward ? forward - start + 1 : 0);
}

static void wildcards(void) {
  const int m = strlen(pattern), n = strlen(text);
  for (int i = 0; i + m <= n; i++) {
    int j = 0;
    while (j < m && (pattern[j] == text[i + j] || pattern[j] == '?')) j++;
    if (j == m) list(i + 1);
  }
  end_list();
}

static void mismatches(void) {
  const int m = strlen(pattern), n = strlen(text);
  for (int i = 0; i + m <= n; i++) {
    int errors = 0;
    for (int j = 0; j < m && errors <= ERRORS; j++) errors += pattern[j] != text[i + j];
    if (errors <= ERRORS) list(i + 1);
  }
  end_list();
}

static int least(int a, int b) { return a < b ? a : b; }

// Sellers' table, cut off below the last cell that is within the limit.
static void edits(void) {
  const int m = strlen(pattern);
  int column[MAX_PATTERN + 1], last = ERRORS;
  for (int i = 0; i <= m; i++) column[i] = i;
  for (int j = 0; text[j]; j++) {
    if (last < m) column[++last] = ERRORS + 1;
    for (int i = 1, diagonal = 0; i <= last; i++) {
      const int left = column[i];
      column[i] = least(diagonal + (pattern[i - 1] != text[j]), least(left, column[i - 1]) + 1);
      diagonal = left;
    }
    while (column[last] > ERRORS) last--;
    if (last == m) list(j + 1);
  }
  end_list();
}

static int read_number(void) {
  int number = 0;
  return fscanf(in, "%d", &number) == 1 ? number : 0;
}

static void many_patterns(void) {
  for (int cases = read_number(); cases > 0 && fscanf(in, "%s", text) == 1; cases--) {
    for (int left = read_number(); left > 0 && fscanf(in, "%s", pattern) == 1; left--) find_all();
  }
}

// As a letter for each step between two notes.
static void read_melody(int notes, char *steps) {
  static const int pitch_of[] = {9, 11, 0, 2, 4, 5, 7};
  char note[3];
  for (int i = 0, before = 0; i < notes && fscanf(in, "%2s", note) == 1; i++) {
    const int pitch = pitch_of[note[0] - 'A'] + (note[1] == '#') - (note[1] == 'b');
    if (i > 0) *steps++ = 'a' + (pitch - before + 24) % 12;
    before = pitch;
  }
  *steps = '\0';
}

static void melodies(void) {
  for (int n, m; fscanf(in, "%d %d", &n, &m) == 2 && n > 0;) {
    read_melody(n, text);
    read_melody(m, pattern);
    const char *at = strstr(text, pattern);
    at ? fprintf(out, "S %ld\n", at - text) : fputs("N\n", out);
  }
}

static void text_first(void) {
  while (fscanf(in, "%s %s", text, pattern) == 2) count();
}

static void terminator(void) {
  while (fscanf(in, "%s", pattern) == 1 && pattern[0] != '#' && fscanf(in, "%s", text) == 1) find();
}

static void one_to_a_line(void) {
  while (read_number() > 0 && fscanf(in, "%s %s", pattern, text) == 2) {
    for (const char *at = text; (at = strstr(at, pattern)); at++) fprintf(out, "%ld\n", at - text);
  }
}

static void prose(void) {
  while (fscanf(in, "%[^\n]%*c%[^\n]%*c", pattern, text) == 2) find_all();
}

static const struct {
  const char *name;
  void (*solve)(void);
  int is_for_one_case;  // of the default layout; the others read the whole file
} exercises[] = {
    {"find", find, 1},
    {"count", count, 1},
    {"find-all", find_all, 1},
    {"stones", stones, 1},
    {"wildcards", wildcards, 1},
    {"mismatches", mismatches, 1},
    {"edits", edits, 1},
    {"many-patterns", many_patterns, 0},
    {"melodies", melodies, 0},
    {"text-first", text_first, 0},
    {"terminator", terminator, 0},
    {"one-to-a-line", one_to_a_line, 0},
    {"prose", prose, 0},
};

int main(int argc, char **argv) {
  if (argc != 4 || !(in = fopen(argv[2], "r")) || !(out = fopen(argv[3], "w"))) return 2;
  for (size_t i = 0; i < sizeof exercises / sizeof *exercises; i++) {
    if (strcmp(argv[1], exercises[i].name) != 0) continue;
    if (exercises[i].is_for_one_case) {
      for (int left = read_number(); left > 0 && fscanf(in, "%s %s", pattern, text) == 2; left--)
        exercises[i].solve();
    } else {
      exercises[i].solve();
    }
    return fclose(out) != 0;
  }
  return 2;
}
