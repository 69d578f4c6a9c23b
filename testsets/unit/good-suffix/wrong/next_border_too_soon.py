# It moves on to the next border one position too soon.
for _ in range(int(input())):
    w = input()
    n = len(w)
    shift = [0] * (n + 1)
    border = [0] * (n + 1)
    j = border[n] = n + 1
    for i in range(n, 0, -1):
        while j <= n and w[i - 1] != w[j - 1]:
            if shift[j] == 0:
                shift[j] = j - i
            j = border[j]
        j -= 1
        border[i - 1] = j
    j = border[0]
    for i in range(n + 1):
        if i == j and j < n:
            j = border[j]
        if shift[i] == 0:
            shift[i] = j
    print(*shift[1:])
