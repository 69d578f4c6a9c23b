// The fault: sum of p(p-t)^2 is taken mod 786433, which the true sum can equal.
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <vector>
using namespace std;

static int hits[10005], nhits;
static void report(int i) { hits[nhits++] = i + 1; }

constexpr long long MOD = 3 << 18 | 1, ROOT = 10;
using Poly = vector<long long>;

static long long power(long long b, long long e) {
    long long r = 1;
    for (; e; e >>= 1, b = b * b % MOD) if (e & 1) r = r * b % MOD;
    return r;
}

static void ntt(Poly &a) {
    int n = a.size();
    for (int i = 1, j = 0; i < n; i++) {
        int bit = n >> 1;
        for (; j & bit; bit >>= 1) j ^= bit;
        j ^= bit;
        if (i < j) swap(a[i], a[j]);
    }
    for (int h = 1; h < n; h *= 2) {
        long long step = power(ROOT, (MOD - 1) / (2 * h));
        for (int i = 0; i < n; i += 2 * h) {
            long long w = 1;
            for (int j = i; j < i + h; j++, w = w * step % MOD) {
                long long u = a[j], v = a[j + h] * w % MOD;
                a[j] = (u + v) % MOD;
                a[j + h] = (u + MOD - v) % MOD;
            }
        }
    }
}

static void locate(const char *p, int m, const char *t, int n) {
    int size = 1;
    while (size < n) size *= 2;
    Poly a(size), a2(size), b(size), b2(size);
    long long cubes = 0;
    for (int i = 0; i < m; i++) {
        int x = p[i] == '?' ? 0 : p[i] - 'a' + 1;
        a[m - 1 - i] = x; a2[m - 1 - i] = x * x; cubes += x * x * x;
    }
    for (int i = 0; i < n; i++) { b[i] = t[i] - 'a' + 1; b2[i] = b[i] * b[i]; }
    ntt(a); ntt(a2); ntt(b); ntt(b2);
    for (int i = 0; i < size; i++) a[i] = (a[i] * b2[i] + 2 * (MOD - a2[i]) * b[i]) % MOD;
    ntt(a);
    reverse(a.begin() + 1, a.end());
    long long inv = power(size, MOD - 2);
    for (int i = m - 1; i < n; i++)
    if ((a[i] * inv + cubes) % MOD == 0) report(i - m + 1);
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
