# Its backward loop stops before position 0.
for _ in range(int(input())):
    w = input()
    n = len(w)
    shift = [n] * 26
    for i in range(n - 2, 0, -1):
        c = ord(w[i]) - ord("a")
        shift[c] = min(shift[c], n - 1 - i)
    print(*shift)
