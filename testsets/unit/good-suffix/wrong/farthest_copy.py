# A farther copy of the good suffix replaces a nearer one.
for _ in range(int(input())):
    w = input()
    n = len(w)
    shift = [0] * (n + 1)
    border = [0] * (n + 1)
    j = border[n] = n + 1
    for i in range(n, 0, -1):
        while j <= n and w[i - 1] != w[j - 1]:
            shift[j] = j - i
            j = border[j]
        j -= 1
        border[i - 1] = j
    j = border[0]
    for i in range(n + 1):
        if shift[i] == 0:
            shift[i] = j
        if i == j:
            j = border[j]
    print(*shift[1:])
