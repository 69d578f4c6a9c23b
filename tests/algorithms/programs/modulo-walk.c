// stones -O0 brute-force kmp shift-and
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int at(int i, int d, int n) {
    return d>0 ? i%n:n-1-i%n;
}

int anda(char *t, int n, char *p, int m, int d) {
    for (int i = 0; i<n; i++) {
        int j;
        for (j = 0; j<m; j++)if (t[at(i+j, d, n)] != p[j])break;
        if (j == m)return at(i, d, n)+1;
    }
    return 0;
}

int corre(char *t, int n, char *p, int m, int d) {
    int next[102], i = 0, j = -1;
    next[0] = -1;
    while (i<m) {
        while (j >= 0 && p[i] != p[j])j = next[j];
        next[++i] = ++j;
    }
    for (i = j = 0; i<n+m-1; i++) {
        while (j >= 0 && t[at(i, d, n)] != p[j])j = next[j];
        if (++j == m)return at(i-m+1, d, n)+1;
    }
    return 0;
}

int voa(char *t, int n, char *p, int m, int d) {
    unsigned __int128 M[26] = {0}, R = 0, um = 1;
    for (int j = 0; j<m; j++)M[p[j]-'a'] |= um<<j;
    for (int i = 0; i<n+m-1; i++) {
        R = (R<<1|1)&M[t[at(i, d, n)]-'a'];
        if (R>>(m-1)&1)return at(i-m+1, d, n)+1;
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
        for (int d = 1; d >= -1 && !r; d -= 2) {
            if (k == 1)r = anda(t, n, p, m, d);
            else if (k == 2)r = corre(t, n, p, m, d);
            else r = voa(t, n, p, m, d);
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
