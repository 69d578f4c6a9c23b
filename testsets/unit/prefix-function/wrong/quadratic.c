// Right but quadratic: it compares each candidate border from its first letter.
#include <stdio.h>
#include <string.h>

char w[1000001];
int pi[1000000];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w);
    for (int i = 1; i < n; i++) {
      int k = pi[i - 1] + 1;
      while (k > 0 && memcmp(w, w + i + 1 - k, k) != 0) k--;
      pi[i] = k;
    }
    for (int i = 0; i < n; i++) printf("%d%c", pi[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
