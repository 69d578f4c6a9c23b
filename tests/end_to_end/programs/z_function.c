// Prints the Z function of each text. A macro plants a fault.
#include <stdio.h>
#include <string.h>

#ifndef ROOM
#define ROOM 2000
#endif
#ifndef COPIED
#define COPIED (z[i - left] < right - i ? z[i - left] : right - i)
#endif
#ifndef RESET
#define RESET left = right = 0
#endif
#ifndef SHOWN
#define SHOWN z[i]
#endif
#ifndef SAME
#define SAME(x, y) ((x) == (y))
#endif

static char text[2001];
static int z[2001];

int main(void) {
  int cases = 0, left = 0, right = 0;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0 && scanf("%2000s", text) == 1) {
    text[ROOM] = 0;
    const int n = (int)strlen(text);
    RESET;
    z[0] = n;
    for (int i = 1; i < n; ++i) {
      z[i] = i < right && i > left ? COPIED : 0;
      while (i + z[i] < n && SAME(text[z[i]], text[i + z[i]])) ++z[i];
      if (i + z[i] > right) left = i, right = i + z[i];
    }
    for (int i = 0; i < n; ++i) printf("%d%c", SHOWN, i + 1 < n ? ' ' : '\n');
  }
  return 0;
}
