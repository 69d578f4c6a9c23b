// stones -O2 rabin-karp kmp brute-force
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *t, *p;
    int n, m, k, r;
}
Job;

int alfa(char *t, int n, char *p, int m) {
    long h = 0, g = 0, w = 1, Q = 1000000007;
    for (int i = 0; i<m; i++) {
        h = (h*256+p[i])%Q;
        g = (g*256+t[i])%Q;
        if (i)w = w*256%Q;
    }
    for (int i = 0; i+m <= n; i++) {
        if (h == g && !memcmp(t+i, p, m))return i;
        g = ((g-t[i]*w%Q+Q)*256+t[i+m])%Q;
    }
    return -1;
}

int beta(char *t, int n, char *p, int m) {
    int f[102], i = 0, j = f[0] = -1;
    while (i<m) {
        while (j>-1 && p[i] != p[j])j = f[j];
        i++;
        j++;
        f[i] = p[i] == p[j] ? f[j]:j;
    }
    for (i = j = 0; i<n; ) {
        while (j>-1 && p[j] != t[i])j = f[j];
        i++;
        if (++j >= m)return i-j;
    }
    return -1;
}

int gama(char *t, int n, char *p, int m) {
    for (int i = 0; i+m <= n; i++)if (memcmp(t+i, p, m) == 0)return i;
    return -1;
}

void *work(void *v) {
    Job *j = v;
    j->r = (j->k == 1 ? alfa:j->k == 2 ? beta:gama)(j->t, j->n, j->p, j->m);
    return NULL;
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
        Job a = {e, p, L, m, k, 0}, b = {e, q, L, m, k, 0};
        pthread_t x, y;
        pthread_create(&x, NULL, work, &a);
        pthread_create(&y, NULL, work, &b);
        pthread_join(x, NULL);
        pthread_join(y, NULL);
        r = a.r >= 0 ? a.r+1:b.r >= 0 ? (b.r+m-1)%n+1:0;
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
