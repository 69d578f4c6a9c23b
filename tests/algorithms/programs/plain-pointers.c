// find -O2 brute-force boyer-moore library
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *olha(char *t, char *p) {
    for (; *t; t++) {
        char *a = t, *b = p;
        while (*b && *a == *b) {
            a++;
            b++;
        }
        if (!*b)return t;
    }
    return NULL;
}

int espia(char *t, int n, char *p, int m) {
    int d[128];
    for (int c = 0; c<128; c++)d[c] = m+1;
    for (int j = 0; j<m; j++)d[(int)p[j]] = m-j;
    for (int i = 0; i+m <= n; i += d[(int)t[i+m]]) {
        int j = 0;
        while (j<m && t[i+j] == p[j])j++;
        if (j == m)return i;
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
        if (k == 2)r = espia(t, n, p, m)+1;
        else {
            char *s = k == 1 ? olha(t, p):strstr(t, p);
            if (s)r = s-t+1;
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
