// The rotations of A are the pieces of n letters in A written twice. So we search for B there,
// with the algorithm of Knuth, Morris and Pratt, in O(n) time.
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

// The smallest k such that rotating a by k gives b, or -1.
static int rotation(const char* a, const char* b) {
  static int pi[MAX_LENGTH];
  int n = (int)strlen(a);
  if ((int)strlen(b) != n) return -1;
  prefix_function(b, n, pi);

  int matched = 0;
  for (int i = 0; i < 2 * n - 1; i++) {
    char letter = a[i % n];  // reads a twice, without copying it
    while (matched > 0 && b[matched] != letter) matched = pi[matched - 1];
    if (b[matched] == letter) matched++;
    if (matched == n) return i - n + 1;
  }
  return -1;
}

int main(void) {
  static char a[MAX_LENGTH + 1], b[MAX_LENGTH + 1];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s %s", a, b) != 2) return 1;
    printf("%d\n", rotation(a, b));
  }
  return 0;
}
