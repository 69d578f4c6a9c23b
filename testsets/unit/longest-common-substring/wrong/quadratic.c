// Right but quadratic: it fills the table of common suffixes, one row at a time.
#include <stdio.h>
#include <string.h>

char a[100001], b[100001];
int row[100001];

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s %s", a, b) == 2) {
    int n = strlen(a), m = strlen(b), best = 0, end_in_a = 0, end_in_b = 0;
    memset(row, 0, (m + 1) * sizeof *row);
    for (int i = 1; i <= n; i++) {
      for (int j = m; j >= 1; j--) {
        row[j] = a[i - 1] == b[j - 1] ? row[j - 1] + 1 : 0;
        if (row[j] > best || (row[j] == best && i == end_in_a)) {
          best = row[j];
          end_in_a = i;
          end_in_b = j;
        }
      }
    }
    if (best == 0) {
      printf("0\n");
    } else {
      printf("%d %d %d\n", best, end_in_a - best, end_in_b - best);
    }
  }
  return 0;
}
