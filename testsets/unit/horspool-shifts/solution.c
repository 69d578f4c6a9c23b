// Horspool's table of shifts.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 1000
#define LETTERS 26

// shift[c] is the distance from the last c in w[0..n-2] to the end of w, or n.
static void horspool_shifts(const char* w, int n, int* shift) {
  for (int c = 0; c < LETTERS; c++) shift[c] = n;
  // The final letter is left out: its shift would be 0, and the search would not move.
  for (int i = 0; i < n - 1; i++) shift[w[i] - 'a'] = n - 1 - i;
}

int main(void) {
  char w[MAX_LENGTH + 1];
  int shift[LETTERS];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    horspool_shifts(w, (int)strlen(w), shift);
    for (int i = 0; i < LETTERS; i++) printf("%d%c", shift[i], i + 1 < LETTERS ? ' ' : '\n');
  }
  return 0;
}
