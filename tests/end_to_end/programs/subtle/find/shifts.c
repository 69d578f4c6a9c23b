// Horspool on the last four letters, with 4,096 hashed shifts. A slot is taken for the pattern's
// end alone, though an earlier part of the pattern may share it.
#include <stdio.h>
#include <string.h>

static unsigned slot(const char *end) {
  unsigned mixed = (end[-1] | end[-2] << 8 | end[-3] << 16 | end[-4] << 24) * 0x85EBCA6Bu;
  return ((mixed ^ mixed >> 13) * 0x27D4EB2Fu) >> 20;
}

static const char *find(const char *pattern, int m, const char *text, int n) {
  if (m < 8) return strstr(text, pattern);
  unsigned char shift[4096];
  int after_a_miss = m - 3;
  memset(shift, m - 3, sizeof shift);
  for (int end = 4; end <= m; end++) {
    shift[slot(pattern + end)] = m - end;
    if (end < m && !memcmp(pattern + end - 4, pattern + m - 4, 4)) after_a_miss = m - end;
  }
  for (int end = m; end <= n;) {
    int step = shift[slot(text + end)];
    if (step == 0 && !memcmp(pattern, text + end - m, m)) return text + end - m;
    end += step > 0 ? step : after_a_miss;
  }
  return NULL;
}

int main(void) {
  static char pattern[101], text[10001];
  for (scanf("%*d"); scanf("%s %s", pattern, text) == 2;) {
    const char *found = find(pattern, strlen(pattern), text, strlen(text));
    found ? printf("S %d\n", (int)(found - text) + 1) : puts("N");
  }
}
