/* Reads the cases for the program under mutation. This file is never mutated. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>

/* A position from 1, or 0. */
int solve(const char *p, int m, const char *t, int n);

/* Ends an endless loop sooner than a limit in whole seconds could: after 50 ms and 1 us a byte,
   some 50 times what the unchanged programs need. */
static void limit_time(const char *input) {
  struct stat file;
  long microseconds = 50000 + (stat(input, &file) == 0 ? file.st_size : 0);
  struct itimerval timer = {{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

int main(int argc, char **argv) {
  static char p[101], t[10001];
  if (argc < 2) return 2;
  limit_time(argv[1]);
  FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
  int cases;
  if (!in || !out || fscanf(in, "%d", &cases) != 1) return 1;
  while (cases-- > 0 && fscanf(in, "%100s %10000s", p, t) == 2) {
    int position = solve(p, strlen(p), t, strlen(t));
    if (position == 0) fprintf(out, "N\n");
    else fprintf(out, "S %d\n", position);
  }
  return fclose(out) != 0;
}
