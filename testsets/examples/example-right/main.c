#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "search.h"

/* The position of a match on the ring, from 1, or 0. */
static int find(Search *search, const char *pattern, const char *stone) {
  static char ring[MAX_STONE + MAX_PATTERN];
  int m = strlen(pattern), n = strlen(stone), length = n + m - 1;

  for (int i = 0; i < length; i++) ring[i] = stone[i % n];
  int at = search(pattern, m, ring, length);
  if (at >= 0) return at + 1;

  for (int i = 0; i < length; i++) ring[i] = stone[n - 1 - i % n];
  at = search(pattern, m, ring, length);
  return at >= 0 ? n - at : 0;
}

int main(int argc, char **argv) {
  Search *strategies[] = {brute_force, kmp, horspool};
  int strategy = argc == 3 ? atoi(argv[2]) : 0, cases;
  FILE *in = strategy >= 1 && strategy <= 3 ? fopen(argv[1], "r") : NULL;
  if (in == NULL || fscanf(in, "%d", &cases) != 1) {
    fprintf(stderr, "usage: tp3 entrada.txt 1|2|3\n");
    return 1;
  }
  FILE *out = fopen("entrada.out", "w");
  char pattern[MAX_PATTERN + 1], stone[MAX_STONE + 1];
  while (cases-- > 0 && fscanf(in, "%100s %10000s", pattern, stone) == 2) {
    int position = find(strategies[strategy - 1], pattern, stone);
    if (position > 0) fprintf(out, "S %d\n", position);
    else fprintf(out, "N\n");
  }
  fclose(in);
  return fclose(out) != 0;
}
