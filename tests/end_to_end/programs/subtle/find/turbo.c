// The fault: Turbo-BM forces the shift past the remembered factor (u+1) when the bad-letter shift wins, as in the textbook code.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static int bc[256], gs[128], suf[128];

static void tables(const char *p, int m) {
    for (int c = 0; c < 256; c++) bc[c] = m;
    for (int i = 0; i < m - 1; i++) bc[(int)p[i]] = m - 1 - i;
    suf[m - 1] = m;
    for (int i = m - 2, g = m - 1, f = m - 1; i >= 0; i--) {
        if (i > g && suf[i + m - 1 - f] < i - g) suf[i] = suf[i + m - 1 - f];
        else {
            if (i < g) g = i;
            f = i;
            while (g >= 0 && p[g] == p[g + m - 1 - f]) g--;
            suf[i] = f - g;
        }
    }
    for (int i = 0; i < m; i++) gs[i] = m;
    for (int i = m - 1, j = 0; i >= 0; i--)
    if (suf[i] == i + 1)
    for (; j < m - 1 - i; j++) gs[j] = m - 1 - i;
    for (int i = 0; i < m - 1; i++) gs[m - 1 - suf[i]] = m - 1 - i;
}

static int locate(const char *p, int m, const char *t, int n) {
    tables(p, m);
    int u = 0, shift = m;
    for (int j = 0; j + m <= n; j += shift) {
        int i = m - 1;
        while (i >= 0 && p[i] == t[i + j]) {
            i--;
            if (u && i == m - 1 - shift) i -= u;
        }
        if (i < 0) return j;
        int v = m - 1 - i, turbo = u - v, bad = bc[(int)t[i + j]] - v;
        shift = turbo > bad ? turbo : bad;
        if (gs[i] >= shift) {
            shift = gs[i];
            u = m - shift < v ? m - shift : v;
        } else {
            if (turbo < bad && shift <= u) shift = u + 1;
            u = 0;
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
        int r = m > n ? -1 : locate(p, m, t, n);
        if (r < 0) puts("N"); else printf("S %d\n", r + 1);
    }
    return 0;
}
