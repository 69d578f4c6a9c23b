// The prefix function of Knuth, Morris and Pratt. It takes O(n) time: k rises by at most 1 for
// each letter, and every step of the inner loop lowers it.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 1000000

// pi[i] is the length of the longest border of w[0..i].
static void prefix_function(const char* w, int n, int* pi) {
  pi[0] = 0;
  int k = 0;
  for (int i = 1; i < n; i++) {
    // Try the borders of w[0..i-1], longest first, until w[i] extends one.
    while (k > 0 && w[k] != w[i]) k = pi[k - 1];
    if (w[k] == w[i]) k++;
    pi[i] = k;
  }
}

int main(void) {
  static char w[MAX_LENGTH + 1];
  static int pi[MAX_LENGTH];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    int n = (int)strlen(w);
    prefix_function(w, n, pi);
    for (int i = 0; i < n; i++) printf("%d%c", pi[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
