// The fault: jumps over equal stretches by trusted hashes mod 2^61-1, base written in octal.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

static int hits[10005], nhits;
static void report(int i) { hits[nhits++] = i + 1; }

typedef unsigned long long u64;
static const u64 MOD = ~0ULL >> 3, BASE = 01777;
static u64 hp[128], ht[10064], pw[128];
static u64 mul(u64 a, u64 b) { return (unsigned __int128)a * b % MOD; }
static u64 cut(const u64 *h, int i, int k) { return (h[i + k] + MOD - mul(h[i], pw[k])) % MOD; }

static int differ(int i, int j, int k, int room) {
    if (cut(ht, i + j, k) == cut(hp, j, k)) return 0;
    if (k == 1 || room == 0) return 1;
    int d = differ(i, j, k / 2, room);
    return d > room ? d : d + differ(i, j + k / 2, k - k / 2, room - d);
}

static void locate(const char *p, int m, const char *t, int n) {
    pw[0] = 1;
    for (int i = 0; i < m; i++) { pw[i + 1] = mul(pw[i], BASE); hp[i + 1] = (mul(hp[i], BASE) + p[i]) % MOD; }
    for (int i = 0; i < n; i++) ht[i + 1] = (mul(ht[i], BASE) + t[i]) % MOD;
    for (int i = 0; i + m <= n; i++)
    if (differ(i, 0, m, 2) <= 2) report(i);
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
