# Its search tries one shorter border only: "if" in place of "while".
for _ in range(int(input())):
    a = input()
    b = input()
    n = len(a)
    if len(b) != n:
        print(-1)
        continue
    pi = [0] * n
    k = 0
    for i in range(1, n):
        while k > 0 and b[k] != b[i]:
            k = pi[k - 1]
        if b[k] == b[i]:
            k += 1
        pi[i] = k
    k = 0
    for i, letter in enumerate(a + a):
        if k > 0 and b[k] != letter:
            k = pi[k - 1]
        if b[k] == letter:
            k += 1
        if k == n:
            print(i - n + 1)
            break
    else:
        print(-1)
