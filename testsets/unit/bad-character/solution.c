// The bad-character table of Boyer and Moore.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 1000
#define LETTERS 26

// last[c] is the largest position of the letter c in w, or -1.
static void bad_character(const char* w, int n, int* last) {
  for (int c = 0; c < LETTERS; c++) last[c] = -1;
  // From left to right, so that a later position replaces an earlier one.
  for (int i = 0; i < n; i++) last[w[i] - 'a'] = i;
}

int main(void) {
  char w[MAX_LENGTH + 1];
  int last[LETTERS];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    bad_character(w, (int)strlen(w), last);
    for (int i = 0; i < LETTERS; i++) printf("%d%c", last[i], i + 1 < LETTERS ? ' ' : '\n');
  }
  return 0;
}
