// The fault: stores each KMP shift (period of the prefix) in 16 bits, saturating; a prefix with period above 65535 resumes in a false state.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static uint16_t period[100005];
static int border[100005];

static int locate(const char *p, int m, const char *t, int n) {
    border[0] = -1;
    for (int i = 0, k = -1; i < m; border[++i] = ++k)
    while (k >= 0 && p[i] != p[k]) k = border[k];
    for (int i = 0; i <= m; i++) period[i] = i - border[i] > UINT16_MAX ? UINT16_MAX : i - border[i];
    for (int i = 0, k = 0; i < n; i++) {
        while (k >= 0 && t[i] != p[k]) k -= period[k];
        if (++k == m) return i - m + 1;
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
