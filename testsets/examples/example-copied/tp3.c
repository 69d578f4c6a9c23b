/* An example submission, written for Pedra: example-right under other names, in one file. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define MAX_H 100
#define MAX_P 10000

typedef int Busca(const char *habilidade, int m, const char *texto, int n);
Busca forca_bruta, kmp, horspool;

int forca_bruta(const char *habilidade, int m, const char *texto, int n)
{
    for (int i = 0; i + m <= n; i++)
    {
        int j = 0;
        while (j < m && habilidade[j] == texto[i + j])
            j++;
        if (j == m)
            return i;
    }
    return -1;
}

int kmp(const char *habilidade, int m, const char *texto, int n)
{
    int falha[MAX_H] = {0};
    for (int i = 1, k = 0; i < m; i++)
    {
        while (k > 0 && habilidade[i] != habilidade[k])
            k = falha[k - 1];
        if (habilidade[i] == habilidade[k])
            k++;
        falha[i] = k;
    }
    for (int i = 0, k = 0; i < n; i++)
    {
        while (k > 0 && texto[i] != habilidade[k])
            k = falha[k - 1];
        if (texto[i] == habilidade[k])
            k++;
        if (k == m)
            return i - m + 1;
    }
    return -1;
}

int horspool(const char *habilidade, int m, const char *texto, int n)
{
    int salto[26];
    for (int c = 0; c < 26; c++)
        salto[c] = m;
    for (int j = 0; j < m - 1; j++)
        salto[habilidade[j] - 'a'] = m - 1 - j;
    for (int i = 0; i + m <= n; i += salto[texto[i + m - 1] - 'a'])
    {
        int j = m - 1;
        while (j >= 0 && habilidade[j] == texto[i + j])
            j--;
        if (j < 0)
            return i;
    }
    return -1;
}

static int acha(Busca *busca, const char *habilidade, const char *pedra)
{
    static char anel[MAX_P + MAX_H];
    int m = strlen(habilidade), n = strlen(pedra), length = n + m - 1;

    for (int i = 0; i < length; i++)
        anel[i] = pedra[i % n];
    int at = busca(habilidade, m, anel, length);
    if (at >= 0)
        return at + 1;

    for (int i = 0; i < length; i++)
        anel[i] = pedra[n - 1 - i % n];
    at = busca(habilidade, m, anel, length);
    return at >= 0 ? n - at : 0;
}

int main(int argc, char **argv)
{
    Busca *estrategias[] = {forca_bruta, kmp, horspool};
    int estrategia = argc == 3 ? atoi(argv[2]) : 0, casos;
    FILE *in = estrategia >= 1 && estrategia <= 3 ? fopen(argv[1], "r") : NULL;
    if (in == NULL || fscanf(in, "%d", &casos) != 1)
    {
        fprintf(stderr, "usage: tp3 entrada.txt 1|2|3\n");
        return 1;
    }
    FILE *out = fopen("entrada.out", "w");
    char habilidade[MAX_H + 1], pedra[MAX_P + 1];
    while (casos-- > 0 && fscanf(in, "%100s %10000s", habilidade, pedra) == 2)
    {
        int posicao = acha(estrategias[estrategia - 1], habilidade, pedra);
        if (posicao > 0)
            fprintf(out, "S %d\n", posicao);
        else
            fprintf(out, "N\n");
    }
    fclose(in);
    return fclose(out) != 0;
}
