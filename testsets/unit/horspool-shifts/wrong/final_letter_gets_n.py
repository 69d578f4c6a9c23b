# The final letter always gets n, even if it also appears earlier.
for _ in range(int(input())):
    w = input()
    n = len(w)
    shift = [n] * 26
    for i in range(n):
        shift[ord(w[i]) - ord("a")] = n - 1 - i
    shift[ord(w[-1]) - ord("a")] = n
    print(*shift)
