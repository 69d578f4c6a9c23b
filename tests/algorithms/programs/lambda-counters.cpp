// count -O2 automaton rabin-karp brute-force
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    if (argc<3)return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    if (!in || !out)return 1;
    int k = atoi(argv[2]);
    static char p[101], t[10001];
    int casos;
    if (fscanf(in, "%d", &casos) != 1)return 1;
    while (casos-- && fscanf(in, "%100s %10000s", p, t) == 2) {
        int n = strlen(t), m = strlen(p), r = 0;
        auto a = [&]() {
            int D[102][26] = {}, x = 0, c = 0;
            for (int j = 0; j <= m; j++) {
                memmove(D[j], D[x], sizeof D[0]);
                if (j<m) {
                    int y = j ? D[x][p[j]-97]:0;
                    D[j][p[j]-97] = j+1;
                    x = y;
                }
            }
            x = 0;
            for (int i = 0; i<n; i++) {
                x = D[x][t[i]-97];
                c += x == m;
            }
            return c;
        };
        auto b = [&]() {
            static long H[10002];
            long Q = 998244353, h = 0, w = 1;
            int c = 0;
            for (int i = 0; i<n; i++)H[i+1] = (H[i]*31+t[i])%Q;
            for (int j = 0; j<m; j++) {
                h = (h*31+p[j])%Q;
                w = w*31%Q;
            }
            for (int i = 0; i+m <= n; i++)if ((H[i+m]-H[i]*w%Q+Q)%Q == h)c += !memcmp(t+i, p, m);
            return c;
        };
        auto d = [&]() {
            int c = 0;
            for (int i = 0; i+m <= n; i++) {
                bool ok = true;
                for (int j = 0; j<m && ok; j++)ok = t[i+j] == p[j];
                c += ok;
            }
            return c;
        };
        r = k == 1 ? a():k == 2 ? b():d();
        fprintf(out, "%d\n", r);
    }
    fclose(in);
    fclose(out);
    return 0;
}
