// Right but quadratic: it compares from the first letter at every position.
#include <stdio.h>
#include <string.h>

char w[200001];
int z[200000];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w);
    for (int i = 0; i < n; i++) {
      int k = 0;
      while (i + k < n && w[k] == w[i + k]) k++;
      z[i] = k;
    }
    for (int i = 0; i < n; i++) printf("%d%c", z[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
