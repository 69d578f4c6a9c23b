# After a mismatch it starts again from nothing, and skips the shorter borders.
for _ in range(int(input())):
    w = input()
    n = len(w)
    pi = [0] * n
    k = 0
    for i in range(1, n):
        if k > 0 and w[k] != w[i]:
            k = 0
        if w[k] == w[i]:
            k += 1
        pi[i] = k
    print(*pi)
