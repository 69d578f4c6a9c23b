// The good-suffix table of Boyer and Moore, by the strong rule, in O(n) time.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 200000

// suffix[i] is the length of the longest suffix of w that also ends at position i.
// This is the Z function, read from right to left.
static void suffix_lengths(const char* w, int n, int* suffix) {
  suffix[n - 1] = n;
  int left = n - 1, right = n - 1;  // w[left+1..right] is a suffix of w
  for (int i = n - 2; i >= 0; i--) {
    int k = 0;
    if (i > left) {
      k = suffix[i + n - 1 - right];
      if (k > i - left) k = i - left;
    }
    while (k <= i && w[i - k] == w[n - 1 - k]) k++;
    suffix[i] = k;
    if (i - k < left) {
      left = i - k;
      right = i;
    }
  }
}

static void good_suffix(const char* w, int n, int* shift) {
  static int suffix[MAX_LENGTH];
  suffix_lengths(w, n, suffix);

  // Shifts that move the start of w past j: the longest border that fits in the good suffix.
  int border = 0;
  for (int j = n - 1; j >= 0; j--) {
    int matched = n - 1 - j;
    if (matched > 0 && suffix[matched - 1] == matched) border = matched;
    shift[j] = n - border;
  }

  // Shorter shifts: a copy of the good suffix ends at i, and cannot be extended to the left.
  // A later copy gives a smaller shift, and replaces an earlier one.
  for (int i = 0; i < n - 1; i++) shift[n - 1 - suffix[i]] = n - 1 - i;
}

int main(void) {
  static char w[MAX_LENGTH + 1];
  static int shift[MAX_LENGTH];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    int n = (int)strlen(w);
    good_suffix(w, n, shift);
    for (int i = 0; i < n; i++) printf("%d%c", shift[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
