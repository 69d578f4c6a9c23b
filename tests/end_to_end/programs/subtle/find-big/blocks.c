// The fault: block comparison counts (m-1)/4096 whole blocks and m%4096 extra letters; the last block is unchecked when 4096 divides m.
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

#define BLOCK 4096

static int same(const char *a, const char *b, int m) {
    int whole = (m - 1) / BLOCK, rest = m % BLOCK;
    for (int k = 0; k < whole; k++)
    if (memcmp(a + k * BLOCK, b + k * BLOCK, BLOCK)) return 0;
    return !memcmp(a + whole * BLOCK, b + whole * BLOCK, rest);
}

static int locate(const char *p, int m, const char *t, int n) {
    int k = m < 32 ? m : 32, fails = 0;
    for (int i = 0; i + m <= n; i++) {
        if (t[i] != p[0] || memcmp(t + i, p, k) || memcmp(t + i + m - k, p + m - k, k)) continue;
        if (same(p, t + i, m)) return i;
        if (++fails > 16) return kmp(p, m, t, n, i + 1);
    }
    return -1;
}

int main(void) {
    static char p[100064], t[1000064];
    int cases;
    if (scanf("%d", &cases) != 1) return 0;
    while (cases-- && scanf("%s %s", p, t) == 2) {
        int m = strlen(p), n = strlen(t);
        int r = m > n ? -1 : locate(p, m, t, n);
        if (r < 0) puts("N"); else printf("S %d\n", r + 1);
    }
    return 0;
}
