// Right but quadratic: for each shift it compares the word with itself from the end.
#include <stdio.h>
#include <string.h>

char w[200001];
int shift[200000];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w), filled = 0;
    memset(shift, 0, n * sizeof *shift);
    for (int s = 1; s <= n; s++) {
      int j = n - 1;
      while (j >= s && w[j - s] == w[j]) j--;
      if (j >= s) {
        if (shift[j] == 0) shift[j] = s;
        continue;
      }
      for (; filled < s; filled++) {
        if (shift[filled] == 0) shift[filled] = s;
      }
    }
    for (int i = 0; i < n; i++) printf("%d%c", shift[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
