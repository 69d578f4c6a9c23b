# When it has fallen back to 0, it does not compare the letter with the first one.
for _ in range(int(input())):
    w = input()
    n = len(w)
    pi = [0] * n
    k = 0
    for i in range(1, n):
        if w[k] == w[i]:
            k += 1
        else:
            while k > 0 and w[k] != w[i]:
                k = pi[k - 1]
            if k > 0:
                k += 1
        pi[i] = k
    print(*pi)
