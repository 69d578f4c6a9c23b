// The loop that clears the table stops before z, whose entry stays as it was.
#include <stdio.h>
#include <string.h>

char w[1001];
int shift[26];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w);
    for (int c = 'a'; c < 'z'; c++) shift[c - 'a'] = n;
    for (int i = 0; i < n - 1; i++) shift[w[i] - 'a'] = n - 1 - i;
    for (int i = 0; i < 26; i++) printf("%d%c", shift[i], i + 1 < 26 ? ' ' : '\n');
  }
  return 0;
}
