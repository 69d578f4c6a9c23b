# stones -O0 brute-force library shift-and
import sys

def um(t, p):
    for i in range(len(t) - len(p) + 1):
        if t[i:i + len(p)] == p:
            return i
    return -1

def dois(t, p):
    return t.find(p)

def tres(t, p):
    masks, s, top = {}, 0, 1 << (len(p) - 1)
    for j, c in enumerate(p):
        masks[c] = masks.get(c, 0) | 1 << j
    for i, c in enumerate(t):
        s = (s << 1 | 1) & masks.get(c, 0)
        if s & top:
            return i - len(p) + 1
    return -1

def solve(k, t, p):
    f, n, m = [um, dois, tres][k - 1], len(t), len(p)
    e = (t * (m // n + 2))[:n + m - 1]
    x = f(e, p)
    if x >= 0:
        return x + 1
    x = f(e, p[::-1])
    return (x + m - 1) % n + 1 if x >= 0 else 0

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
