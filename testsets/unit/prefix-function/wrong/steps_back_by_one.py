# After a mismatch it tries k - 1, which need not be the length of a border.
for _ in range(int(input())):
    w = input()
    n = len(w)
    pi = [0] * n
    k = 0
    for i in range(1, n):
        while k > 0 and w[k] != w[i]:
            k -= 1
        if w[k] == w[i]:
            k += 1
        pi[i] = k
    print(*pi)
