# find -O0 brute-force shift-and z
import sys

def um(t, p):
    for i in range(len(t) - len(p) + 1):
        for j in range(len(p)):
            if t[i + j] != p[j]:
                break
        else:
            return i
    return -1

def dois(t, p):
    masks, s = [-1] * 128, -1
    for j, c in enumerate(p):
        masks[ord(c)] &= ~(1 << j)
    full = (1 << len(p)) - 1
    for i, c in enumerate(t):
        s = (s << 1 | masks[ord(c)]) & full
        if not s >> (len(p) - 1):
            return i - len(p) + 1
    return -1

def tres(t, p):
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

def solve(k, t, p):
    return {1: um, 2: dois, 3: tres}[k](t, p) + 1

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
