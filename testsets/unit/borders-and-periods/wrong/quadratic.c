// Right but quadratic: it compares the prefix and the suffix of every length.
#include <stdio.h>
#include <string.h>

char w[1000001];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w), longest = 0, borders = 0;
    for (int k = 1; k < n; k++) {
      if (memcmp(w, w + n - k, k) == 0) {
        longest = k;
        borders++;
      }
    }
    int period = n - longest;
    printf("%d %d %d %d\n", longest, borders, period, n % period == 0 ? n / period : 1);
  }
  return 0;
}
