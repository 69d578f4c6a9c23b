// It takes equal hashes modulo 2^64 for equal pieces.
#include <stdio.h>
#include <string.h>

char w[1000001];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w), longest = 0, borders = 0;
    unsigned long long prefix = 0, suffix = 0, weight = 1;
    for (int k = 1; k < n; k++) {
      prefix = prefix * 131 + w[k - 1];
      suffix += weight * w[n - k];
      weight *= 131;
      if (prefix == suffix) {
        longest = k;
        borders++;
      }
    }
    int period = n - longest;
    printf("%d %d %d %d\n", longest, borders, period, n % period == 0 ? n / period : 1);
  }
  return 0;
}
