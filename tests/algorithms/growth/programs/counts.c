/* Counts a pattern's matches, in the way that the second argument names. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char p[20001], t[1000001];
static int m, n, border[20001];
char large_table[8000000];
static char *volatile opaque = t; /* keeps a strlen in its loop */

static int kmp(int measures_again) {
  int count = 0;
  for (int i = 1, j = 0; i < m; i++) {
    while (j > 0 && p[i] != p[j]) j = border[j - 1];
    border[i] = j += p[i] == p[j];
  }
  for (int i = 0, j = 0; i < (measures_again ? (int)strlen(opaque) : n); i++) {
    while (j > 0 && t[i] != p[j]) j = border[j - 1];
    if ((j += t[i] == p[j]) == m) count++, j = border[j - 1];
  }
  return count;
}

static int by_memcmp(void) {
  int count = 0;
  for (int i = 0; i + m <= n; i++) count += memcmp(t + i, p, m) == 0;
  return count;
}

static int horspool(void) {
  int count = 0, shift[128];
  for (int c = 0; c < 128; c++) shift[c] = m;
  for (int j = 0; j + 1 < m; j++) shift[(int)p[j]] = m - 1 - j;
  for (int i = 0; i + m <= n; i += shift[(int)t[i + m - 1]]) {
    int j = m - 1;
    while (j >= 0 && p[j] == t[i + j]) j--;
    count += j < 0;
  }
  return count;
}

static int rabin_karp(void) {
  unsigned wanted = 0, hash = 0, top = 1, count = 0;
  for (int j = 0; j < m; j++) wanted = wanted * 131 + p[j], top *= 131;
  for (int i = 0; i < n; i++) {
    hash = hash * 131 + t[i] - (i >= m ? top * t[i - m] : 0);
    count += i + 1 >= m && hash == wanted && strncmp(t + i + 1 - m, p, m) == 0;
  }
  return count;
}

/* It measures the text again for each letter that it compares. */
static int cubic(void) {
  int count = 0;
  for (int i = 0; i < n; i++) {
    int j = 0;
    while (j < m && i + j < (int)strlen(opaque) && p[j] == t[i + j]) j++;
    count += j == m;
  }
  return count;
}

/* Three times the work for a long pattern, and linear on both sides. */
static int two_methods(void) { return m <= 32 ? kmp(0) : kmp(0) + kmp(0) - kmp(0); }

static int with_a_logarithm(void) {
  int count = 0;
  for (int length = 1; length < m; length *= 2) count = kmp(0);
  return m > 1 ? count : kmp(0);
}

static int count_by(const char *way) {
  if (!strcmp(way, "strlen")) return kmp(1);
  if (!strcmp(way, "memcmp")) return by_memcmp();
  if (!strcmp(way, "horspool")) return horspool();
  if (!strcmp(way, "rabin-karp")) return rabin_karp();
  if (!strcmp(way, "cubic")) return cubic();
  if (!strcmp(way, "two-methods")) return two_methods();
  if (!strcmp(way, "late")) return m < 100 ? by_memcmp() : kmp(0); /* as Python's find does */
  if (!strcmp(way, "logarithm")) return with_a_logarithm();
  if (!strcmp(way, "crash") && n > 400) abort();
  return kmp(0);
}

int main(int argc, char **argv) {
  FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
  if (argc < 3 || fscanf(in, "%*d") != 0) return 1;
  memset(large_table, 1, sizeof large_table); /* a constant cost, which must cancel out */
  while (fscanf(in, "%s %s", p, t) == 2) {
    m = strlen(p), n = strlen(t);
    fprintf(out, "%d\n", count_by(argv[2]));
  }
  return 0;
}
