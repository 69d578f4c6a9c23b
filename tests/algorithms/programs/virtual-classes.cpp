// stones -O0 brute-force boyer-moore rabin-karp
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Base {
    virtual int run(char *t, int n, char *p, int m) = 0;
};

struct First:Base {
    int run(char *t, int n, char *p, int m) {
        int i = 0, j = 0;
        while (i<n && j<m) {
            if (t[i] == p[j]) {
                i++;
                j++;
            }
            else {
                i -= j-1;
                j = 0;
            }
        }
        return j == m ? i-m:-1;
    }
};

struct Second:Base {
    int run(char *t, int n, char *p, int m) {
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
};

struct Third:Base {
    int run(char *t, int n, char *p, int m) {
        unsigned long h = 0, g = 0, w = 1;
        for (int j = 0; j<m; j++) {
            h = h*131+p[j];
            w*=131;
        }
        for (int i = 0; i<n; i++) {
            g = g*131+t[i];
            if (i >= m)g -= w*t[i-m];
            if (i >= m-1 && g == h && !strncmp(t+i-m+1, p, m))return i-m+1;
        }
        return -1;
    }
};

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
        First a;
        Second b;
        Third c;
        Base *all[] = {&a, &b, &c};
        for (int v = 0; v<2 && !r; v++) {
            static char e[10200];
            int L = n+m-1;
            for (int i = 0; i<L; i++)e[i] = t[i%n];
            e[L] = 0;
            r = all[k-1]->run(e, L, p, m)+1;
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
