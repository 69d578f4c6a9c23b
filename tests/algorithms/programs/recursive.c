// stones -O0 brute-force kmp brute-force=1
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int f[101];

int casa(char *t, char *p) {
    if (!*p)return 1;
    return *t == *p && casa(t+1, p+1);
}

int passo(char *p, int j, char c) {
    if (p[j] == c)return j+1;
    return j ? passo(p, f[j-1], c):0;
}

int busca(char *t, char *p) {
    for (int i = 0; t[i]; i++)if (casa(t+i, p))return i;
    return -1;
}

int outra(char *t, char *p) {
    int j = 0;
    for (int i = 1; p[i]; i++)f[i] = passo(p, f[i-1], p[i]);
    for (int i = 0; t[i]; i++) {
        j = passo(p, j, t[i]);
        if (!p[j])return i-j+1;
    }
    return -1;
}

int boyer_moore(char *t, char *p) {
    return busca(t, p);
}

int main(int argc, char **argv) {
    if (argc<3)return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    if (!in || !out)return 1;
    int k = atoi(argv[2]);
    static char p[101], t[10001];
    int casos;
    if (fscanf(in, "%d", &casos) != 1)return 1;
    while (casos-- && fscanf(in, "%100s %10000s", p, t) == 2) {
        int n = strlen(t), m = strlen(p), r = 0;
        static char e[10200];
        int L = n+m-1;
        for (int i = 0; i<L; i++)e[i] = t[i%n];
        e[L] = 0;
        char q[101] = {0};
        for (int i = 0; i<m; i++)q[i] = p[m-1-i];
        int (*g)(char*, char*) = k == 1 ? busca:k == 2 ? outra:boyer_moore;
        r = g(e, p)+1;
        if (!r) {
            int x = g(e, q);
            if (x >= 0)r = (x+m-1)%n+1;
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
