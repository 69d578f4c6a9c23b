// Right but quadratic: it grows a palindrome from nothing around every center.
#include <stdio.h>
#include <string.h>

char w[200001];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w), start = 0, length = 0;
    for (int center = 0; center < 2 * n - 1; center++) {
      int i = center / 2, j = (center + 1) / 2;
      while (i >= 0 && j < n && w[i] == w[j]) {
        i--;
        j++;
      }
      if (j - i - 1 > length) {
        start = i + 1;
        length = j - i - 1;
      }
    }
    printf("%d %d\n", start, length);
  }
  return 0;
}
