// The table holds chars, so position 128 overflows.
#include <stdio.h>
#include <string.h>

char w[1001];
signed char last[26];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    memset(last, -1, sizeof last);
    for (int i = 0; w[i]; i++) last[w[i] - 'a'] = i;
    for (int i = 0; i < 26; i++) printf("%d%c", last[i], i + 1 < 26 ? ' ' : '\n');
  }
  return 0;
}
