// The fault: run-length matching keeps run lengths in a byte; text runs of 256 or more wrap.
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <vector>
using namespace std;

struct Run { char c; uint8_t len; };

static vector<Run> encode(const char *s, int n) {
    vector<Run> r;
    for (int i = 0; i < n; i++)
    if (i && s[i] == s[i - 1]) r.back().len++; else r.push_back({s[i], 1});
    return r;
}

static int locate(const char *p, int m, const char *t, int n) {
    vector<Run> a = encode(p, m), b = encode(t, n);
    int total = 0, k = a.size();
    if (k == 1) {
        for (int i = 0, run = 0; i < n; i++) { run = t[i] == p[0] ? run + 1 : 0; total += run >= m; }
        return total;
    }
    for (size_t i = 0; i + k <= b.size(); i++) {
        bool ok = true;
        for (int j = 0; j < k && ok; j++)
        ok = a[j].c == b[i + j].c && (j == 0 || j == k - 1 ? b[i + j].len >= a[j].len : b[i + j].len == a[j].len);
        total += ok;
    }
    return total;
}

int main(void) {
    static char p[128], t[10064];
    int cases;
    if (scanf("%d", &cases) != 1) return 0;
    while (cases-- && scanf("%s %s", p, t) == 2) {
        int m = strlen(p), n = strlen(t);
        printf("%d\n", m > n ? 0 : locate(p, m, t, n));
    }
    return 0;
}
