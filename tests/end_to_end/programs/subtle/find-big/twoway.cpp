// The fault: two-way decides periodicity from at most 256 letters of the left part.
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <vector>
using namespace std;

static int maxsuf(const char *p, int m, int flip, int *period) {
    int ms = -1, j = 0, k = 1, q = 1;
    while (j + k < m) {
        char a = p[j + k], b = p[ms + k];
        if (a == b) {
            if (k == q) { j += q; k = 1; } else k++;
        } else if ((a < b) != flip) {
            j += k; k = 1; q = j - ms;
        } else {
            ms = j++; k = q = 1;
        }
    }
    *period = q;
    return ms;
}

static int locate(const char *p, int m, const char *t, int n) {
    int per, per2, keep, mem = 0;
    int ell = maxsuf(p, m, 0, &per), ell2 = maxsuf(p, m, 1, &per2);
    if (ell2 > ell) { ell = ell2; per = per2; }
    if (memcmp(p, p + per, min(ell + 1, 256)) == 0) keep = m - per;
    else { keep = 0; per = (ell + 1 > m - ell - 1 ? ell + 1 : m - ell - 1) + 1; }
    for (int j = 0; j + m <= n;) {
        int i = ell + 1 > mem ? ell + 1 : mem;
        while (i < m && p[i] == t[j + i]) i++;
        if (i < m) { j += i - ell; mem = 0; continue; }
        for (i = ell; i >= mem && p[i] == t[j + i]; i--) ;
        if (i < mem) return j;
        j += per;
        mem = keep;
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
