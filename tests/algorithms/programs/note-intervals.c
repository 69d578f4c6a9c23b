// melodies -O2 brute-force kmp boyer-moore shift-and
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int um(char *t, int n, char *p, int m) {
    for (int i = 0; i+m <= n; i++) {
        int j = 0;
        while (j<m && t[i+j] == p[j])j++;
        if (j == m)return i;
    }
    return -1;
}

int dois(char *t, int n, char *p, int m) {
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

int tres(char *t, int n, char *p, int m) {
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

int quatro(char *t, int n, char *p, int m) {
    unsigned long M[12][160] = {{0}}, S[160] = {0};
    for (int j = 0; j<m; j++)M[(int)p[j]][j/64] |= 1UL<<j%64;
    for (int i = 0; i<n; i++) {
        unsigned long c = 1;
        for (int w = 0; w <= (m-1)/64; w++) {
            unsigned long o = S[w]>>63;
            S[w] = (S[w]<<1|c)&M[(int)t[i]][w];
            c = o;
        }
        if (S[(m-1)/64]>>(m-1)%64&1)return i-m+1;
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
        for (int i = 0; i<n-1; i++)t[i] = (t[i+1]-t[i]+12)%12;
        for (int i = 0; i<m-1; i++)p[i] = (p[i+1]-p[i]+12)%12;
        int (*f[])(char*, int, char*, int) = {um, dois, tres, quatro};
        r = m == 1 ? 0:f[k-1](t, n-1, p, m-1);
        if (r >= 0)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
