// melodies -O0 brute-force kmp rabin-karp boyer-moore
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int dif(char *s, int i) {
    return (s[i+1]-s[i]+12)%12;
}

int confere(char *t, char *p, int m) {
    for (int j = 1; j<m; j++)if ((t[j]-t[0]-p[j]+p[0])%12)return 0;
    return 1;
}

int toca(char *t, int n, char *p, int m) {
    for (int i = 0; i+m <= n; i++)if (confere(t+i, p, m))return i;
    return -1;
}

int ouve(char *t, int n, char *p, int m) {
    static int f[10001];
    for (int i = 1, j = 0; i<m-1; i++) {
        while (j && dif(p, i) != dif(p, j))j = f[j-1];
        if (dif(p, i) == dif(p, j))j++;
        f[i] = j;
    }
    for (int i = 0, j = 0; i<n-1; i++) {
        while (j && dif(t, i) != dif(p, j))j = f[j-1];
        if (dif(t, i) == dif(p, j) && ++j == m-1)return i-j+1;
    }
    return -1;
}

int canta(char *t, int n, char *p, int m) {
    long h = 0, g = 0, w = 1, Q = 1000003;
    for (int j = 0; j<m-1; j++) {
        h = (h*13+dif(p, j))%Q;
        g = (g*13+dif(t, j))%Q;
        w = w*13%Q;
    }
    for (int i = 0; i+m <= n; i++) {
        if (h == g && confere(t+i, p, m))return i;
        g = (g*13+dif(t, i+m-1)+(Q-w)*dif(t, i))%Q;
    }
    return -1;
}

int danca(char *t, int n, char *p, int m) {
    int d[12];
    for (int c = 0; c<12; c++)d[c] = m-1;
    for (int j = 0; j<m-2; j++)d[dif(p, j)] = m-2-j;
    for (int i = 0; i+m <= n; i += d[dif(t, i+m-2)]) {
        int j = m-2;
        while (j >= 0 && dif(t, i+j) == dif(p, j))j--;
        if (j<0)return i;
    }
    return -1;
}

void le(FILE *in, char *s, int n) {
    int v[] = {9, 11, 0, 2, 4, 5, 7};
    char w[4];
    for (int i = 0; i<n && fscanf(in, "%3s", w) == 1; i++)s[i] = (v[w[0]-'A']+(w[1] == '#')-(w[1] == 'b')+12)%12;
}

int main(int argc, char **argv) {
    if (argc<3)return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    if (!in || !out)return 1;
    int k = atoi(argv[2]);
    static char t[100002], p[10002];
    int n, m;
    while (fscanf(in, "%d %d", &n, &m) == 2 && n) {
        int r = -1;
        le(in, t, n);
        le(in, p, m);
        if (m == 1)r = 0;
        else r = (k == 1 ? toca:k == 2 ? ouve:k == 3 ? canta:danca)(t, n, p, m);
        if (r >= 0)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
