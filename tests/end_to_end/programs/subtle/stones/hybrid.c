// The fault: naive search hands over to KMP when its budget runs out, from i+1, though position i was left half-compared.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static int kmp(const char *p, int m, const char *t, int n, int from) {
    static int f[100005];
    f[0] = -1;
    for (int i = 0, k = -1; i < m; f[++i] = ++k)
    while (k >= 0 && p[i] != p[k]) k = f[k];
    for (int i = from, k = 0; i < n; i++) {
        while (k >= 0 && t[i] != p[k]) k = f[k];
        if (++k == m) return i - m + 1;
    }
    return -1;
}

static int locate(const char *p, int m, const char *t, int n) {
    long budget = 4L * n + 1000;
    for (int i = 0; i + m <= n; i++) {
        int j = 0;
        while (p[j] == t[i + j]) {
            if (++j == m) return i;
            if (--budget < 0) return kmp(p, m, t, n, i + 1);
        }
    }
    return -1;
}

int main(void) {
    static char p[128], t[10064];
    int cases;
    if (scanf("%d", &cases) != 1) return 0;
    while (cases-- && scanf("%s %s", p, t) == 2) {
        int m = strlen(p), n = strlen(t);
        static char ring[10240], rev[128];
        for (int i = 0; i < n + m - 1; i++) ring[i] = t[i % n];
        ring[n + m - 1] = 0;
        for (int i = 0; i < m; i++) rev[i] = p[m - 1 - i];
        rev[m] = 0;
        int r = locate(p, m, ring, n + m - 1);
        if (r < 0) {
            r = locate(rev, m, ring, n + m - 1);
            if (r >= 0) r = (r + m - 1) % n;
        }
        if (r < 0) puts("N"); else printf("S %d\n", r + 1);
    }
    return 0;
}
