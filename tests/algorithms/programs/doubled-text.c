// stones -O2 brute-force kmp boyer-moore
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int simples(char *t, int n, char *p, int m) {
    for (int i = 0; i+m <= n; i++) {
        int j = 0;
        while (j<m && t[i+j] == p[j])j++;
        if (j == m)return i;
    }
    return -1;
}

int tabela(char *t, int n, char *p, int m) {
    int lps[101] = {0}, i = 1, j = 0;
    while (i<m) {
        if (p[i] == p[j])lps[i++] = ++j;
        else if (j)j = lps[j-1];
        else lps[i++] = 0;
    }
    i = j = 0;
    while (i<n) {
        if (t[i] == p[j]) {
            i++;
            j++;
            if (j == m)return i-m;
        }
        else if (j)j = lps[j-1];
        else i++;
    }
    return -1;
}

int saltos(char *t, int n, char *p, int m) {
    int d[256];
    for (int c = 0; c<256; c++)d[c] = m;
    for (int j = 0; j<m-1; j++)d[(int)p[j]] = m-1-j;
    for (int i = 0; i+m <= n; i += d[(int)t[i+m-1]]) {
        int j = m-1;
        while (j >= 0 && t[i+j] == p[j])j--;
        if (j<0)return i;
    }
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
        static char e[10200];
        int L = n+m-1;
        for (int i = 0; i<L; i++)e[i] = t[i%n];
        e[L] = 0;
        char q[101] = {0};
        for (int i = 0; i<m; i++)q[i] = p[m-1-i];
        int (*f)(char*, int, char*, int) = k == 1 ? simples:k == 2 ? tabela:saltos;
        r = f(e, L, p, m)+1;
        if (!r) {
            int x = f(e, L, q, m);
            if (x >= 0)r = (x+m-1)%n+1;
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
