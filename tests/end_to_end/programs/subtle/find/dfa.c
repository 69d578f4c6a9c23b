// The fault: automaton keeps at most 4 distinct back edges per state (a DNA-sized array); Zimin-like patterns need 5.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static int locate(const char *p, int m, const char *t, int n) {
    static unsigned char go[101][26];
    int f[102];
    f[0] = -1;
    for (int i = 0, k = -1; i < m; f[++i] = ++k)
    while (k >= 0 && p[i] != p[k]) k = f[k];
    for (int q = 0; q < m; q++) {
        int chain[4], len = 0;
        for (int k = q; k > 0 && len < 4; k = f[k])
        if (!len || p[k] != p[chain[len - 1]]) chain[len++] = k;
        memset(go[q], 0, 26);
        go[q][p[0] - 'a'] = 1;
        while (len--) go[q][p[chain[len]] - 'a'] = chain[len] + 1;
    }
    for (int i = 0, q = 0; i < n; i++)
    if ((q = go[q][t[i] - 'a']) == m) return i - m + 1;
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
