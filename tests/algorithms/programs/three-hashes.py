# find -O0 rehash rehash trusted-hash
import sys

def um(t, p):
    wanted = hash(p)
    for i in range(len(t) - len(p) + 1):
        window = t[i:i + len(p)]
        if hash(window) == wanted and window == p:
            return i
    return -1

def code(word):
    return sum(ord(c) for c in word)

def dois(t, p):
    wanted, m = code(p), len(p)
    for i in range(len(t) - m + 1):
        if code(t[i:i + m]) == wanted and all(t[i + j] == p[j] for j in range(m)):
            return i
    return -1

def tres(t, p):
    m, mask, h, g = len(p), 2 ** 64 - 1, 0, 0
    w = pow(1000003, m, mask + 1)
    for a, b in zip(p, t):
        h, g = (h * 1000003 + ord(a)) & mask, (g * 1000003 + ord(b)) & mask
    for i in range(len(t) - m + 1):
        if g == h:
            return i
        if i + m < len(t):
            g = (g * 1000003 + ord(t[i + m]) - w * ord(t[i])) & mask
    return -1

search = [um, dois, tres][int(sys.argv[2]) - 1]
words = open(sys.argv[1]).read().split()[1:]
with open("entrada.out", "w") as out:
    for p, t in zip(words[::2], words[1::2]):
        r = search(t, p) if len(p) <= len(t) else -1
        print(f"S {r + 1}" if r >= 0 else "N", file=out)
