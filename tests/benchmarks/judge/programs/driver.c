/* Reads the built-ins' layouts for a program of the mutation check. */
#include <stdio.h>
#include <string.h>

__attribute__((weak)) void search(const char *p, int m, const char *t, int n, int k);
__attribute__((weak)) void search_all(char **patterns, int count, const char *t, int n);

static int counts[1000], positions[1000][10000];

void found_for(int pattern, int position) { positions[pattern][counts[pattern]++] = position; }
void found(int position) { found_for(0, position); }

int main(int argc, char **argv) {
  static char words[1000][101], *patterns[1000], t[10001];
  FILE *in = fopen(argv[argc - 2], "r"), *out = fopen("entrada.out", "w");
  int cases, count = 1;
  if (!in || !out || fscanf(in, "%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (search && fscanf(in, "%100s %10000s", words[0], t) == 2) search(words[0], strlen(words[0]), t, strlen(t), 2);
    if (search_all && fscanf(in, "%10000s %d", t, &count) == 2) {
      for (int i = 0; i < count && fscanf(in, "%100s", words[i]) == 1; i++) patterns[i] = words[i];
      search_all(patterns, count, t, strlen(t));
    }
    for (int i = 0; i < count; counts[i++] = 0) {
      fputs(counts[i] ? "S" : "N", out);
      for (int j = 0; j < counts[i]; j++) fprintf(out, " %d", positions[i][j]);
      fputc('\n', out);
    }
  }
  return fclose(out) != 0;
}
