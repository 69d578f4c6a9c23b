// stones -O2 brute-force automaton shift-and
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
        for (int v = 0; v<2 && !r; v++) {
            if (k == 1) {
                for (int i = 0; i<n && !r; i++) {
                    int j = 0;
                    while (j<m && p[j] == t[(i+j)%n])j++;
                    if (j == m)r = i+1;
                }
            }
            else if (k == 2) {
                int D[101][26] = {{0}}, x = 0;
                D[0][p[0]-97] = 1;
                for (int j = 1; j<m; j++) {
                    for (int c = 0; c<26; c++)D[j][c] = D[x][c];
                    D[j][p[j]-97] = j+1;
                    x = D[x][p[j]-97];
                }
                x = 0;
                for (int i = 0; i<n+m-1 && !r; i++) {
                    x = D[x][t[i%n]-97];
                    if (x == m)r = i-m+2;
                }
            }
            else {
                unsigned M[26][4], S[4];
                memset(M, 255, sizeof M);
                memset(S, 255, sizeof S);
                for (int j = 0; j<m; j++)M[p[j]-97][j/32] &= ~(1u<<j%32);
                for (int i = 0; i<n+m-1 && !r; i++) {
                    for (int w = 3; w >= 0; w--)S[w] = S[w]<<1|(w ? S[w-1]>>31:0)|M[t[i%n]-97][w];
                    if (!(S[(m-1)/32]>>(m-1)%32&1))r = i-m+2;
                }
            }
            if (r && v)r = n+1-r;
            for (int i = 0; i<n/2; i++) {
                char c = t[i];
                t[i] = t[n-1-i];
                t[n-1-i] = c;
            }
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
