// The fault: filter candidates are verified in batches of 1024; the one that finds the batch full is dropped.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

#define BATCH 1024
static int cand[BATCH];

static int verify(const char *p, int m, const char *t, int k) {
    for (int i = 0; i < k; i++)
    if (!memcmp(p, t + cand[i], m)) return cand[i];
    return -1;
}

static int locate(const char *p, int m, const char *t, int n) {
    int k = 0;
    for (int i = 0; i + m <= n; i++) {
        if (t[i] != p[0] || t[i + m / 2] != p[m / 2] || t[i + m - 1] != p[m - 1]) continue;
        if (k < BATCH) cand[k++] = i;
        else {
            int r = verify(p, m, t, k);
            if (r >= 0) return r;
            k = 0;
        }
    }
    return verify(p, m, t, k);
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
