# stones -O0 kmp+brute-force z brute-force
import sys

def frente(t, p):
    f, j = [-1], -1
    for c in p:
        while j >= 0 and p[j] != c:
            j = f[j]
        j += 1
        f.append(j)
    j = 0
    for i, c in enumerate(t):
        while j >= 0 and p[j] != c:
            j = f[j]
        j += 1
        if j == len(p):
            return i - j + 1
    return -1

def caixas(t, p):
    s = p + "$" + t
    z, l, r = [0] * len(s), 0, 0
    for i in range(1, len(s)):
        if i < r:
            z[i] = min(r - i, z[i - l])
        while i + z[i] < len(s) and s[z[i]] == s[i + z[i]]:
            z[i] += 1
        if i + z[i] > r:
            l, r = i, i + z[i]
        if z[i] == len(p):
            return i - len(p) - 1
    return -1

def anel(t, p, d):
    for i in range(len(t)):
        j = 0
        while j < len(p) and t[(i + d * j) % len(t)] == p[j]:
            j += 1
        if j == len(p):
            return i + 1
    return 0

def solve(k, t, p):
    e = t * (len(p) // len(t) + 2)
    if k == 1:
        return frente(e, p) + 1 or anel(t, p, -1)
    if k == 3:
        return anel(t, p, 1) or anel(t, p, -1)
    x = caixas(e, p)
    if x >= 0:
        return x + 1
    x = caixas(e[::-1], p)
    return len(t) - x if x >= 0 else 0

def main():
    with open(sys.argv[1]) as f:
        words = iter(f.read().split())
    k = int(sys.argv[2])
    with open("entrada.out", "w") as out:
        for _ in range(int(next(words))):
            p, t = next(words), next(words)
            r = solve(k, t, p)
            print(f"S {r}" if r else "N", file=out)

main()
