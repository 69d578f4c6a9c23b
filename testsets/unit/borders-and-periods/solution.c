// Borders and periods, from the prefix function, in O(n) time.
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

static void describe(const char* w, int n) {
  static int pi[MAX_LENGTH];
  prefix_function(w, n, pi);
  int longest = pi[n - 1];

  // Each border after the longest is the longest border of the one before it.
  int borders = 0;
  for (int k = longest; k > 0; k = pi[k - 1]) borders++;

  // p is a period exactly when the first n - p letters are also the last n - p.
  int period = n - longest;

  // By the theorem of Fine and Wilf, the smallest period divides the length of any piece that
  // fills the word with two or more copies.
  int power = n % period == 0 ? n / period : 1;

  printf("%d %d %d %d\n", longest, borders, period, power);
}

int main(void) {
  static char w[MAX_LENGTH + 1];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    describe(w, (int)strlen(w));
  }
  return 0;
}
