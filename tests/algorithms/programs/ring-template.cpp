// stones -O2 z brute-force kmp
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

template<int D> struct Ring {
    char *t;
    int n;
    int pos(int i) {
        return D>0 ? i%n:n-1-i%n;
    }
    char operator[](int i) {
        return t[pos(i)];
    }
};

template<class R> int scan(R t, char *p, int m) {
    int z[101] = {m};
    for (int i = 1; i<m; i++)while (i+z[i]<m && p[z[i]] == p[i+z[i]])z[i]++;
    for (int i = 0, l = 0, r = 0; i<t.n; i++) {
        int x = 0;
        if (i<r)x = z[i-l]<r-i ? z[i-l]:r-i;
        if (i+x >= r) {
            while (x<m && t[i+x] == p[x])x++;
            l = i;
            r = i+x;
        }
        if (x == m)return t.pos(i)+1;
    }
    return 0;
}

template<class R> int probe(R t, char *p, int m) {
    for (int i = 0; i<t.n; i++) {
        int j = m-1;
        while (j >= 0 && t[i+j] == p[j])j--;
        if (j<0)return t.pos(i)+1;
    }
    return 0;
}

template<class R> int sweep(R t, char *p, int m) {
    int b[101] = {-1};
    for (int i = 0, j = -1; i<m; b[++i] = ++j)while (j >= 0 && p[i] != p[j])j = b[j];
    for (int i = 0, j = 0; i<t.n+m-1; i++) {
        char c = t[i];
        while (j >= 0 && c != p[j])j = b[j];
        if (++j == m)return t.pos(i-m+1)+1;
    }
    return 0;
}

template<class R> int go(int k, R t, char *p, int m) {
    return k == 1 ? scan(t, p, m):k == 2 ? probe(t, p, m):sweep(t, p, m);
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
        r = go(k, Ring<1>{t, n}, p, m);
        if (!r)r = go(k, Ring<-1>{t, n}, p, m);
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
