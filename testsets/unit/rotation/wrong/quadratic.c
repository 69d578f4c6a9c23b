// Right but quadratic: it compares B with every rotation of A.
#include <stdio.h>
#include <string.h>

char a[1000001], b[1000001];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s %s", a, b) == 2) {
    int n = strlen(a), m = strlen(b), answer = -1;
    for (int k = 0; n == m && k < n && answer < 0; k++) {
      if (memcmp(a + k, b, n - k) == 0 && memcmp(a, b + n - k, k) == 0) answer = k;
    }
    printf("%d\n", answer);
  }
  return 0;
}
