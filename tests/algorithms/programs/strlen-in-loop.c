// stones -O0 brute-force kmp+library boyer-moore
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int rapida(char *t, char *p) {
    for (size_t i = 0; t[i]; i++) {
        size_t j;
        for (j = 0; j<strlen(p); j++)if (t[i+j] != p[j])break;
        if (j == strlen(p))return i;
    }
    return -1;
}

int media(char *t, char *p) {
    static char s[10400];
    static int pi[10400];
    int m = strlen(p);
    strcpy(s, p);
    strcat(s, "#");
    strcat(s, t);
    for (int i = 1; s[i]; i++) {
        int j = pi[i-1];
        while (j && s[i] != s[j])j = pi[j-1];
        pi[i] = j+(s[i] == s[j]);
        if (pi[i] == m)return i-2*m;
    }
    return -1;
}

int lenta(char *t, int n, char *p, int m) {
    int s[102] = {0}, b[102], i = m, j = m+1;
    b[i] = j;
    while (i>0) {
        while (j <= m && p[i-1] != p[j-1]) {
            if (!s[j])s[j] = j-i;
            j = b[j];
        }
        b[--i] = --j;
    }
    j = b[0];
    for (i = 0; i <= m; i++) {
        if (!s[i])s[i] = j;
        if (i == j)j = b[j];
    }
    for (i = 0; i <= n-m; i += s[j+1]) {
        j = m-1;
        while (j >= 0 && p[j] == t[i+j])j--;
        if (j<0)return i;
    }
    return -1;
}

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
        static char e[10200];
        int L = n+m-1;
        for (int i = 0; i<L; i++)e[i] = t[i%n];
        e[L] = 0;
        char q[101] = {0};
        for (int i = 0; i<m; i++)q[i] = p[m-1-i];
        r = 1+(k == 1 ? rapida(e, p):k == 2 ? media(e, p):lenta(e, L, p, m));
        if (!r) {
            int x;
            if (k == 2) {
                char *s = strstr(e, q);
                x = s ? s-e:-1;
            }
            else x = k == 1 ? rapida(e, q):lenta(e, L, q, m);
            if (x >= 0)r = (x+m-1)%n+1;
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
