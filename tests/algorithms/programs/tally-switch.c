// count -O0 kmp boyer-moore shift-and
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int conta1(char *t, int n, char *p, int m) {
    int f[101] = {0}, c = 0;
    for (int i = 2, j = 0; i <= m; i++) {
        while (j && p[j] != p[i-1])j = f[j];
        if (p[j] == p[i-1])j++;
        f[i] = j;
    }
    for (int i = 0, j = 0; i<n; i++) {
        while (j && p[j] != t[i])j = f[j];
        if (p[j] == t[i])j++;
        if (j == m) {
            c++;
            j = f[j];
        }
    }
    return c;
}

int conta2(char *t, int n, char *p, int m) {
    int d[128], c = 0;
    for (int i = 0; i<128; i++)d[i] = m;
    for (int i = 0; i<m-1; i++)d[(int)p[i]] = m-1-i;
    for (int i = m-1; i<n; i += d[(int)t[i]])c += t[i] == p[m-1] && !memcmp(t+i-m+1, p, m-1);
    return c;
}

int conta3(char *t, int n, char *p, int m) {
    __uint128_t M[26], s = -1;
    int c = 0;
    memset(M, 255, sizeof M);
    for (int j = 0; j<m; j++)M[p[j]-97]^=(__uint128_t)1<<j;
    for (int i = 0; i<n; i++) {
        s = s<<1|M[t[i]-97];
        c += !(s>>(m-1)&1);
    }
    return c;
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
        switch (k) {
            case 1: r = conta1(t, n, p, m);
            break;
            case 2: r = conta2(t, n, p, m);
            break;
            default: r = conta3(t, n, p, m);
        }
        fprintf(out, "%d\n", r);
    }
    fclose(in);
    fclose(out);
    return 0;
}
