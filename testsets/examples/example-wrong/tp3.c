/* An example submission, written for Pedra. Every strategy passes the sample; each has a fault. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Writes the stone out twice, which is not enough for a third lap. */
int doubled(const char *pattern, const char *stone) {
  static char twice[20001];
  int n = strlen(stone);
  sprintf(twice, "%s%s", stone, stone);
  char *found = strstr(twice, pattern);
  if (found) return found - twice + 1;
  for (int i = 0; i < 2 * n; i++) twice[i] = stone[n - 1 - i % n];
  found = strstr(twice, pattern);
  return found ? n - (found - twice) : 0;
}

/* Goes round the ring forwards, but stops at the first letter going backwards. */
int one_way_ring(const char *pattern, const char *stone) {
  int m = strlen(pattern), n = strlen(stone);
  for (int i = 0; i < n; i++) {
    int j = 0;
    while (j < m && pattern[j] == stone[(i + j) % n]) j++;
    if (j == m) return i + 1;
    for (j = 0; j < m && (i >= j || m > n) && pattern[j] == stone[(i - j % n + n) % n];) j++;
    if (j == m) return i + 1;
  }
  return 0;
}

/* Keeps its state in 32 bits. */
int shift_and(const char *pattern, const char *stone) {
  int m = strlen(pattern), n = strlen(stone);
  unsigned masks[26] = {0};
  for (int j = 0; j < m && j < 32; j++) masks[pattern[j] - 'a'] |= 1u << j;
  for (int backward = 0; backward < 2; backward++) {
    unsigned state = 0;
    for (int i = 0; i < n + m - 1; i++) {
      state = (state << 1 | 1) & masks[stone[backward ? n - 1 - i % n : i % n] - 'a'];
      if (m <= 32 && state >> (m - 1) & 1) return backward ? n - (i - m + 1) : i - m + 2;
    }
  }
  return 0;
}

int main(int argc, char **argv) {
  int (*strategies[])(const char *, const char *) = {doubled, one_way_ring, shift_and};
  char pattern[101], stone[10001];
  int cases;
  FILE *in = argc == 3 ? fopen(argv[1], "r") : NULL;
  if (!in || fscanf(in, "%d", &cases) != 1) return 1;
  FILE *out = fopen("entrada.out", "w");
  while (cases-- > 0 && fscanf(in, "%s %s", pattern, stone) == 2) {
    int position = strategies[atoi(argv[2]) - 1](pattern, stone);
    position ? fprintf(out, "S %d\n", position) : fprintf(out, "N\n");
  }
  return 0;
}
