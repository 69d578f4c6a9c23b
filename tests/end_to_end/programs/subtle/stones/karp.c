// The fault: matches are verified, but the backward search is skipped when the pattern and its reverse hash alike (taken as a palindrome).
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

enum { RADIX = 'z' + 9, PRIME = (1 << 30) - 35 };

static long long digest(const char *s, int m) {
    long long h = 0;
    while (m--) h = (h * RADIX + *s++) % PRIME;
    return h;
}

static int locate(const char *p, int m, const char *t, int n) {
    long long a = digest(p, m), h = digest(t, m), w = 1;
    int misses = 0;
    for (int i = 0; i < m; i++) w = w * RADIX % PRIME;
    for (int i = 0; i + m <= n; i++) {
        if (h == a) {
            if (!memcmp(p, t + i, m)) return i;
            if (++misses > 2) return kmp(p, m, t, n, i + 1);
        }
        h = (h * RADIX + t[i + m] + (PRIME - w) * t[i]) % PRIME;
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
        if (r < 0 && digest(p, m) != digest(rev, m)) {
            r = locate(rev, m, ring, n + m - 1);
            if (r >= 0) r = (r + m - 1) % n;
        }
        if (r < 0) puts("N"); else printf("S %d\n", r + 1);
    }
    return 0;
}
