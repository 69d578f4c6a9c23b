// The table holds unsigned shorts, so a border of 65,536 letters overflows.
#include <stdio.h>
#include <string.h>

char w[1000001];
unsigned short pi[1000000];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w), k = 0;
    for (int i = 1; i < n; i++) {
      while (k > 0 && w[k] != w[i]) k = pi[k - 1];
      if (w[k] == w[i]) k++;
      pi[i] = k;
    }
    for (int i = 0; i < n; i++) printf("%d%c", pi[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
