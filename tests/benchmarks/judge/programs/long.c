/* Every position, in texts of up to 10 million letters. */
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  static char p[101], t[10000001];
  FILE *in = fopen(argv[argc - 2], "r"), *out = fopen("entrada.out", "w");
  int cases;
  if (!in || !out || fscanf(in, "%d", &cases) != 1) return 1;
  while (cases-- > 0 && fscanf(in, "%100s %10000000s", p, t) == 2) {
    const char *at = strstr(t, p);
    fputs(at ? "S" : "N", out);
    for (; at; at = strstr(at + 1, p)) fprintf(out, " %td", at - t + 1);
    fputc('\n', out);
  }
  return fclose(out) != 0;
}
