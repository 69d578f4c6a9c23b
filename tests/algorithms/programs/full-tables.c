// stones -O2 boyer-moore z rabin-karp
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int um(char *t, int n, char *p, int m) {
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
    int bc[256];
    for (i = 0; i<256; i++)bc[i] = -1;
    for (i = 0; i<m; i++)bc[(int)p[i]] = i;
    for (i = 0; i <= n-m; ) {
        for (j = m-1; j >= 0 && p[j] == t[i+j]; )j--;
        if (j<0)return i;
        int x = j-bc[(int)t[i+j]];
        i += x>s[j+1] ? x:s[j+1];
    }
    return -1;
}

int dois(char *t, int n, char *p, int m) {
    static char s[10400];
    static int z[10400];
    int N = sprintf(s, "%s$%s", p, t);
    for (int i = 1, l = 0, r = 0; i<N; i++) {
        z[i] = i<r ? (z[i-l]<r-i ? z[i-l]:r-i):0;
        while (i+z[i]<N && s[z[i]] == s[i+z[i]])z[i]++;
        if (i+z[i]>r) {
            l = i;
            r = i+z[i];
        }
        if (z[i] == m)return i-m-1;
    }
    return -1;
}

int tres(char *t, int n, char *p, int m) {
    int h = 0, g = 0, w = 1;
    for (int i = 0; i<m; i++) {
        h = (h*256+p[i])%101;
        g = (g*256+t[i])%101;
        if (i)w = w*256%101;
    }
    for (int i = 0; i <= n-m; i++) {
        if (h == g) {
            int j = 0;
            while (j<m && t[i+j] == p[j])j++;
            if (j == m)return i;
        }
        g = (256*(g-t[i]*w)+t[i+m])%101;
        if (g<0)g += 101;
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
        int (*f[])(char*, int, char*, int) = {um, dois, tres};
        for (int v = 0; v<2 && !r; v++) {
            static char e[10200];
            int L = n+m-1;
            for (int i = 0; i<L; i++)e[i] = t[i%n];
            e[L] = 0;
            r = f[k-1](e, L, p, m)+1;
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
