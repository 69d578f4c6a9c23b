/* A submission for the stones assignment, with a strategy for each thing a profile must tell. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { max_pattern = 100, max_text = 10000 };

/* Each returns the index of the first match, or -1. */
typedef int Search(const char* p, int m, const char* t, int n);

static int brute_force(const char* p, int m, const char* t, int n) {
  for (int at = 0; at + m <= n; at++) {
    int equal = 0;
    while (equal < m && p[equal] == t[at + equal]) equal++;
    if (equal == m) return at;
  }
  return -1;
}

static int kmp(const char* p, int m, const char* t, int n) {
  int fail[max_pattern + 1] = {-1};
  for (int i = 0, k = -1; i < m; fail[++i] = ++k) {
    while (k >= 0 && p[k] != p[i]) k = fail[k];
  }
  for (int i = 0, k = 0; i < n; i++) {
    while (k >= 0 && p[k] != t[i]) k = fail[k];
    if (++k == m) return i + 1 - m;
  }
  return -1;
}

/* Builds KMP's table, and leaves the search to brute force. */
static int false_kmp(const char* p, int m, const char* t, int n) {
  kmp(p, m, t, 0);
  return brute_force(p, m, t, n);
}

static int horspool(const char* p, int m, const char* t, int n) {
  int jump[128];
  for (int c = 0; c < 128; c++) jump[c] = m;
  for (int i = 0; i < m - 1; i++) jump[(int)p[i]] = m - 1 - i;
  for (int end = m - 1; end < n; end += jump[(int)t[end]]) {
    int equal = 0;
    while (equal < m && p[m - 1 - equal] == t[end - equal]) equal++;
    if (equal == m) return end + 1 - m;
  }
  return -1;
}

/* One word is enough for the patterns of a profile. */
static int shift_and(const char* p, int m, const char* t, int n) {
  uint64_t mask[128] = {0}, state = 0;
  for (int i = 0; i < m; i++) mask[(int)p[i]] |= UINT64_C(1) << i;
  for (int i = 0; i < n; i++) {
    state = (state << 1 | 1) & mask[(int)t[i]];
    if (state >> (m - 1) & 1) return i + 1 - m;
  }
  return -1;
}

static int hang(const char* p, int m, const char* t, int n) {
  for (volatile int forever = 1; forever;) continue;
  return kmp(p, m, t, n);
}

static int hang_on_odd_first(const char* p, int m, const char* t, int n) {
  const int odd_first = m > 7 && p[0] == 'b' && (int)strspn(p + 1, "a") == m - 1;
  return (odd_first ? hang : kmp)(p, m, t, n);
}

static int never_find(const char* p, int m, const char* t, int n) {
  kmp(p, m, t, n);
  return -1;
}

static Search* named(const char* name) {
  if (strcmp(name, "brute") == 0) return brute_force;
  if (strcmp(name, "false-kmp") == 0) return false_kmp;
  if (strcmp(name, "horspool") == 0) return horspool;
  if (strcmp(name, "shift-and") == 0) return shift_and;
  if (strcmp(name, "hang") == 0) return hang;
  if (strcmp(name, "hang-on-odd-first") == 0) return hang_on_odd_first;
  if (strcmp(name, "never-find") == 0) return never_find;
  return kmp;
}

static int position_of(Search* search, const char* p, const char* stone) {
  static char unrolled[max_text + max_pattern];
  const int m = (int)strlen(p), n = (int)strlen(stone);
  for (int backward = 0; backward < 2; backward++) {
    for (int i = 0; i < n + m - 1; i++) unrolled[i] = stone[backward ? n - 1 - i % n : i % n];
    const int at = search(p, m, unrolled, n + m - 1);
    if (at >= 0) return backward ? n - at : at + 1;
  }
  return 0;
}

int main(int argc, char** argv) {
  static char pattern[max_pattern + 1], stone[max_text + 1];
  if (argc != 3 || !freopen(argv[1], "r", stdin) || !freopen("entrada.out", "w", stdout)) return 1;
  if (scanf("%*d") != 0) return 1;
  while (scanf("%100s %10000s", pattern, stone) == 2) {
    const int position = position_of(named(argv[2]), pattern, stone);
    position > 0 ? printf("S %d\n", position) : puts("N");
  }
  return 0;
}
