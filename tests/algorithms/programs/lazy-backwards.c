// stones -O0 kmp+brute-force boyer-moore+brute-force brute-force
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int volta(char *t, int n, char *p, int m, int d) {
    for (int i = 0; i<n; i++) {
        int x = i, j = 0;
        while (j<m && t[x] == p[j]) {
            j++;
            x = (x+d+n)%n;
        }
        if (j == m)return i+1;
    }
    return 0;
}

int ida(char *t, int n, char *p, int m) {
    int f[m];
    f[0] = 0;
    for (int i = 1, j = 0; i<m; i++) {
        while (j && p[i] != p[j])j = f[j-1];
        if (p[i] == p[j])j++;
        f[i] = j;
    }
    for (int i = 0, j = 0; i<n; i++) {
        while (j && t[i] != p[j])j = f[j-1];
        if (t[i] == p[j])j++;
        if (j == m)return i-m+1;
    }
    return -1;
}

int pula(char *t, int n, char *p, int m) {
    int last[256];
    memset(last, -1, sizeof last);
    for (int j = 0; j<m; j++)last[(int)p[j]] = j;
    int s = 0;
    while (s <= n-m) {
        int j = m-1;
        while (j >= 0 && p[j] == t[s+j])j--;
        if (j<0)return s;
        int x = j-last[(int)t[s+j]];
        s += x>1 ? x:1;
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
        if (k == 1)r = ida(e, L, p, m)+1;
        else if (k == 2)r = pula(e, L, p, m)+1;
        else r = volta(t, n, p, m, 1);
        if (!r)r = volta(t, n, p, m, -1);
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
