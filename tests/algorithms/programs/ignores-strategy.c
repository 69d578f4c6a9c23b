// stones -O2 library library=1 library=1
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int kmp(char *t, char *p) {
    char *s = strstr(t, p);
    return s ? s-t:-1;
}

int main(int argc, char **argv) {
    if (argc<3)return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    if (!in || !out)return 1;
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
        r = kmp(e, p)+1;
        if (!r) {
            int x = kmp(e, q);
            if (x >= 0)r = (x+m-1)%n+1;
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
