/* A right solution, in C that is also C++. Tests give it habits and faults by defining macros. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef INPUT
#define INPUT fopen(argv[1], "r")
#endif
#ifndef OUTPUT
#define OUTPUT fopen("entrada.out", "w")
#endif
#ifndef STRATEGY
#define STRATEGY atoi(argv[2])
#endif
#ifndef START
#define START
#endif
#ifndef EACH
#define EACH
#endif
#ifndef PRINT
#define PRINT position ? fprintf(out, "S %d\n", position) : fprintf(out, "N\n")
#endif
#ifndef END
#define END return 0
#endif

static int find(const char *pattern, int m, const char *text, int n) {
  for (int start = 0; start < n; start++)
    for (int step = 1; step >= -1; step -= 2) {
      int j = 0;
      for (int i = start; j < m && pattern[j] == text[i]; i = (i + step + n) % n) j++;
      if (j == m) return start + 1;
    }
  return 0;
}

int main(int argc, char **argv) {
  static char pattern[101], text[10001];
  int cases, strategy = STRATEGY;
  alarm(30);
  FILE *in = INPUT;
  if (!in || fscanf(in, "%d", &cases) != 1) return 1;
  START;
  FILE *out = OUTPUT;
  for (int line = 1; line <= cases && fscanf(in, "%s %s", pattern, text) == 2; line++) {
    int m = strlen(pattern), n = strlen(text), position = find(pattern, m, text, n);
    EACH;
    PRINT;
  }
  fflush(NULL);
  END;
}
