// Right but quadratic: it sorts with strcmp, and counts common prefixes letter by letter.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char w[200001];
int sa[200000];

int compare(const void* i, const void* j) { return strcmp(w + *(const int*)i, w + *(const int*)j); }

int main(void) {
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%s", w) == 1) {
    int n = strlen(w);
    for (int i = 0; i < n; i++) sa[i] = i;
    qsort(sa, n, sizeof *sa, compare);
    for (int i = 0; i < n; i++) printf("%d%c", sa[i], i + 1 < n ? ' ' : '\n');
    printf("0");
    for (int r = 1; r < n; r++) {
      int k = 0;
      while (w[sa[r - 1] + k] == w[sa[r] + k]) k++;
      printf(" %d", k);
    }
    printf("\n");
  }
  return 0;
}
