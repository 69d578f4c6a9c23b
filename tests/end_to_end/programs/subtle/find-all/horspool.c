// The fault: Horspool changes to KMP after too much wasted work, starting one past the already shifted window.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static int hits[10005], nhits;
static void report(int i) { hits[nhits++] = i + 1; }

static void kmp(const char *p, int m, const char *t, int n, int from) {
    static int f[100005];
    f[0] = -1;
    for (int i = 0, k = -1; i < m; f[++i] = ++k)
    while (k >= 0 && p[i] != p[k]) k = f[k];
    for (int i = from, k = 0; i < n; i++) {
        while (k >= 0 && t[i] != p[k]) k = f[k];
        if (++k == m) { report(i - m + 1); k = f[k]; }
    }
}

static void locate(const char *p, int m, const char *t, int n) {
    int shift[26], wasted = 0;
    for (int c = 0; c < 26; c++) shift[c] = m;
    for (int i = 0; i < m - 1; i++) shift[p[i] - 'a'] = m - 1 - i;
    for (int j = 0; j + m <= n;) {
        int i = m - 1;
        while (i >= 0 && p[i] == t[j + i]) i--;
        if (i < 0) report(j); else wasted += m - 1 - i;
        j += shift[t[j + m - 1] - 'a'];
        if (wasted > 4096) { kmp(p, m, t, n, j + 1); return; }
    }
}

int main(void) {
    static char p[128], t[10064];
    int cases;
    if (scanf("%d", &cases) != 1) return 0;
    while (cases-- && scanf("%s %s", p, t) == 2) {
        int m = strlen(p), n = strlen(t);
        nhits = 0;
        if (m <= n) locate(p, m, t, n);
        putchar(nhits ? 'S' : 'N');
        for (int i = 0; i < nhits; i++) printf(" %d", hits[i]);
        putchar('\n');
    }
    return 0;
}
