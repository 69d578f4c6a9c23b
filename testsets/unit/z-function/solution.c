// The Z function. It takes O(n) time: every comparison that succeeds moves `right` forward.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 200000

// z[i] is the length of the longest prefix of w that also starts at position i.
static void z_function(const char* w, int n, int* z) {
  z[0] = n;
  // The box w[left..right-1] is the copy of a prefix that reaches farthest so far.
  int left = 0, right = 0;
  for (int i = 1; i < n; i++) {
    int k = 0;
    if (i < right) {
      // Position i looks like position i - left, but only up to the end of the box.
      k = z[i - left];
      if (k > right - i) k = right - i;
    }
    while (i + k < n && w[k] == w[i + k]) k++;
    z[i] = k;
    if (i + k > right) {
      left = i;
      right = i + k;
    }
  }
}

int main(void) {
  static char w[MAX_LENGTH + 1];
  static int z[MAX_LENGTH];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    int n = (int)strlen(w);
    z_function(w, n, z);
    for (int i = 0; i < n; i++) printf("%d%c", z[i], i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
