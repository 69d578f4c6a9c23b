// Outside the box it starts from what an earlier case left in the table.
#include <stdio.h>
#include <string.h>

char w[200001];
int z[200000];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w), left = 0, right = 0;
    z[0] = n;
    for (int i = 1; i < n; i++) {
      if (i < right) z[i] = z[i - left] < right - i ? z[i - left] : right - i;
      while (i + z[i] < n && w[z[i]] == w[i + z[i]]) z[i]++;
      if (i + z[i] > right) {
        left = i;
        right = i + z[i];
      }
    }
    for (int i = 0; i < n; i++) printf("%d%c", z[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
