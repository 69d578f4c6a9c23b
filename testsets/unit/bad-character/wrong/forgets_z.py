# Its loop over the alphabet stops before z.
for _ in range(int(input())):
    w = input()
    last = [-1] * 26
    for c in range(ord("a"), ord("z")):
        last[c - ord("a")] = w.rfind(chr(c))
    print(*last)
