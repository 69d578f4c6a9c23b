# It fills the table from right to left, so the first position of a letter wins.
for _ in range(int(input())):
    w = input()
    n = len(w)
    shift = [n] * 26
    for i in range(n - 2, -1, -1):
        shift[ord(w[i]) - ord("a")] = n - 1 - i
    print(*shift)
