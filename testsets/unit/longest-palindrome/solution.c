// Manacher's algorithm. It takes O(n) time: every comparison that succeeds moves `right` forward.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 200000

// radius[i] is the largest k such that t[i-k..i+k] is a palindrome.
static void manacher(const char* t, int m, int* radius) {
  // Of the palindromes so far, the one around `center` reaches farthest, to t[right].
  int center = 0, right = 0;
  for (int i = 0; i < m; i++) {
    int k = 0;
    if (i < right) {
      // Position i looks like its mirror image, but only inside that palindrome.
      k = radius[2 * center - i];
      if (k > right - i) k = right - i;
    }
    while (i - k > 0 && i + k + 1 < m && t[i - k - 1] == t[i + k + 1]) k++;
    radius[i] = k;
    if (i + k > right) {
      center = i;
      right = i + k;
    }
  }
}

static void print_longest_palindrome(const char* w, int n) {
  static char t[2 * MAX_LENGTH + 1];
  static int radius[2 * MAX_LENGTH + 1];

  // "abba" becomes "#a#b#b#a#". Then every palindrome has a center, and its radius in t is its
  // length in w.
  int m = 2 * n + 1;
  for (int i = 0; i < m; i++) t[i] = i % 2 == 0 ? '#' : w[i / 2];
  manacher(t, m, radius);

  int best = 0;
  for (int i = 1; i < m; i++) {
    if (radius[i] > radius[best]) best = i;
  }
  printf("%d %d\n", (best - radius[best]) / 2, radius[best]);
}

int main(void) {
  static char w[MAX_LENGTH + 1];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    print_longest_palindrome(w, (int)strlen(w));
  }
  return 0;
}
