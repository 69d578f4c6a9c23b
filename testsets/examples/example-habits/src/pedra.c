/* An example submission, written for Pedra. Its answers are right, but it keeps few of the
   assignment's conventions. */
#include <stdio.h>
#include <string.h>

int casa(char *padrao, int m, char *pedra, int n, int inicio, int passo) {
  for (int j = 0, i = inicio; j < m; j++, i = (i + passo + n) % n)
    if (padrao[j] != pedra[i]) return 0;
  return 1;
}

int main(int argc, char **argv) {
  char padrao[101], pedra[10001];
  int casos;
  FILE *entrada = argc > 2 ? fopen(argv[2], "r") : NULL;
  if (!entrada || fscanf(entrada, "%d", &casos) != 1) return 1;
  FILE *saida = fopen("saida.txt", "a");
  printf("=== Estratégia %s ===\n", argv[1]);
  while (casos-- > 0 && fscanf(entrada, "%s %s", padrao, pedra) == 2) {
    int m = strlen(padrao), n = strlen(pedra), i = n - 1;
    while (i >= 0 && !casa(padrao, m, pedra, n, i, 1) && !casa(padrao, m, pedra, n, i, -1)) i--;
    if (i >= 0) fprintf(saida, "S%d\n", i + 1);
    else fprintf(saida, "N \n");
  }
  return 0;
}
