// stones -O2 boyer-moore boyer-moore brute-force
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int d[256];

void prepara(char *p, int len) {
    for (int c = 0; c<256; c++)d[c] = len+1;
    for (int j = 0; j<len; j++)d[(int)p[j]] = len-j;
}

int igual(char *a, char *b, int m) {
    while (m--)if (a[m] != b[m])return 0;
    return 1;
}

int um(char *t, int n, char *p, int m) {
    prepara(p, m-1);
    for (int i = 0; i+m <= n; i += d[(int)t[i+m-1]])if (igual(t+i, p, m))return i;
    return -1;
}

int dois(char *t, int n, char *p, int m) {
    prepara(p, m);
    for (int i = 0; i+m <= n; i += d[(int)t[i+m]])if (igual(t+i, p, m))return i;
    return -1;
}

int tres(char *t, int n, char *p, int m) {
    for (int i = 0; i+m <= n; i++)if (!strncmp(t+i, p, m))return i;
    return -1;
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
        int (*f[])(char*, int, char*, int) = {um, dois, tres};
        for (int v = 0; v<2 && !r; v++) {
            static char e[10200];
            int L = n+m-1;
            for (int i = 0; i<L; i++)e[i] = t[i%n];
            e[L] = 0;
            r = f[k-1](e, L, p, m)+1;
            if (r && v)r = n+1-r;
            for (int i = 0; i<n/2; i++) {
                char c = t[i];
                t[i] = t[n-1-i];
                t[n-1-i] = c;
            }
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
