// stones -O2 library shift-and kmp
#include <bits/stdc++.h>

using namespace std;

int a(const string &t, const string &p) {
    return (int)t.find(p);
}

int b(const string &t, const string &p) {
    vector<bitset<100>> M(26);
    bitset<100> s;
    int m = p.size();
    for (int j = 0; j<m; j++)M[p[j]-'a'][j] = 1;
    for (int i = 0; i<(int)t.size(); i++) {
        s<<=1;
        s[0] = 1;
        s &= M[t[i]-'a'];
        if (s[m-1])return i-m+1;
    }
    return -1;
}

int c(const string &t, const string &p) {
    string s = p+'#'+t;
    vector<int> v(s.size());
    int m = p.size();
    for (size_t i = 1; i<s.size(); i++) {
        int j = v[i-1];
        while (j>0 && s[i] != s[j])j = v[j-1];
        if (s[i] == s[j])j++;
        v[i] = j;
    }
    auto it = find(v.begin(), v.end(), m);
    return it == v.end() ? -1:it-v.begin()-2*m;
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
        string T, P = p;
        while ((int)T.size()<n+m)T += t;
        auto f = k == 1 ? a:k == 2 ? b:c;
        r = f(T, P)+1;
        if (!r) {
            reverse(P.begin(), P.end());
            int x = f(T, P);
            if (x >= 0)r = (x+m-1)%n+1;
        }
        if (r)fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    fclose(in);
    fclose(out);
    return 0;
}
