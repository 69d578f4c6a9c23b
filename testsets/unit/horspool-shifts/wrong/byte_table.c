// The table holds bytes, so a shift of 256 overflows.
#include <stdio.h>
#include <string.h>

char w[1001];
unsigned char shift[26];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w);
    memset(shift, n, sizeof shift);
    for (int i = 0; i < n - 1; i++) shift[w[i] - 'a'] = n - 1 - i;
    for (int i = 0; i < 26; i++) printf("%d%c", shift[i], i + 1 < 26 ? ' ' : '\n');
  }
  return 0;
}
