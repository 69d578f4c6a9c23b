// find -O2 trusted-hash rehash rehash
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int um(char *t, int n, char *p, int m) {
    const long Q = 1000000007;
    long h = 0, g = 0, w = 1;
    for (int j = 0; j < m; j++) {
        h = (h * 131 + p[j]) % Q;
        g = (g * 131 + t[j]) % Q;
        w = w * 131 % Q;
    }
    for (int i = 0; i + m <= n; i++) {
        if (g == h) return i;
        g = (g * 131 + t[i + m] - t[i] * w) % Q;
        if (g < 0) g += Q;
    }
    return -1;
}

int soma(char *s, int m) {
    int total = 0;
    for (int j = 0; j < m; j++) total += s[j];
    return total;
}

int dois(char *t, int n, char *p, int m) {
    int h = soma(p, m);
    for (int i = 0; i + m <= n; i++)
        if (soma(t + i, m) == h && strncmp(t + i, p, m) == 0) return i;
    return -1;
}

int tres(char *t, int n, char *p, int m) {
    unsigned long h = 0;
    for (int j = 0; j < m; j++) h = h * 1000003 + p[j];
    for (int i = 0; i + m <= n; i++) {
        unsigned long g = 0;
        for (int j = 0; j < m; j++) g = g * 1000003 + t[i + j];
        if (g == h) return i;
    }
    return -1;
}

int main(int argc, char **argv) {
    if (argc < 3) return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    static char p[101], t[10001];
    int k = atoi(argv[2]), casos;
    if (!in || !out || fscanf(in, "%d", &casos) != 1) return 1;
    while (casos-- && fscanf(in, "%100s %10000s", p, t) == 2) {
        int n = strlen(t), m = strlen(p);
        int r = m > n ? -1 : (k == 1 ? um : k == 2 ? dois : tres)(t, n, p, m);
        if (r >= 0) fprintf(out, "S %d\n", r + 1);
        else fputs("N\n", out);
    }
    return fclose(out);
}
