// The fault: 32-bit times-33 hash written as shift and add; only the first and last 8 letters are verified.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static int locate(const char *p, int m, const char *t, int n) {
    unsigned a = 0, h = 0, w = 1;
    int k = m < 8 ? m : 8;
    for (int i = 0; i < m; i++) { a += (a << 5) + p[i]; h += (h << 5) + t[i]; w += w << 5; }
    for (int i = 0; i + m <= n; i++) {
        if (h == a && !memcmp(p, t + i, k) && !memcmp(p + m - k, t + i + m - k, k)) return i;
        h += (h << 5) + t[i + m] - w * t[i];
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
