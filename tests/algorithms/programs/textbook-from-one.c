// stones -O0 brute-force boyer-moore shift-and
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

long Pesquisa1(char *t, int n, char *p, int m) {
    for (long i = 1; i <= n-m+1; i++) {
        long k = i, j = 1;
        while (j <= m && t[k-1] == p[j-1]) {
            j++;
            k++;
        }
        if (j>m)return i;
    }
    return 0;
}

long Pesquisa2(char *t, int n, char *p, int m) {
    long d[257], i, j, k;
    for (j = 0; j <= 256; j++)d[j] = m;
    for (j = 1; j<m; j++)d[(int)p[j-1]] = m-j;
    i = m;
    while (i <= n) {
        k = i;
        j = m;
        while (j>0 && t[k-1] == p[j-1]) {
            k--;
            j--;
        }
        if (j == 0)return k+1;
        i += d[(int)t[i-1]];
    }
    return 0;
}

long Pesquisa3(char *t, int n, char *p, int m) {
    unsigned long M[128][2] = {{0}}, a = 0, b = 0;
    for (int j = 1; j <= m; j++)M[(int)p[j-1]][(j-1)/64] |= 1UL<<(j-1)%64;
    for (int i = 1; i <= n; i++) {
        b = (b<<1|a>>63)&M[(int)t[i-1]][1];
        a = (a<<1|1)&M[(int)t[i-1]][0];
        if ((m>64 ? b:a)>>(m-1)%64&1)return i-m+1;
    }
    return 0;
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
        for (int v = 0; v<2 && !r; v++) {
            static char e[10200];
            int L = n+m-1;
            for (int i = 0; i<L; i++)e[i] = t[i%n];
            e[L] = 0;
            r = k == 1 ? Pesquisa1(e, L, p, m):k == 2 ? Pesquisa2(e, L, p, m):Pesquisa3(e, L, p, m);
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
