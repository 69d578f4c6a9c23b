# It counts the final position too, which gives that letter a shift of 0.
for _ in range(int(input())):
    w = input()
    n = len(w)
    shift = [n] * 26
    for i in range(n):
        shift[ord(w[i]) - ord("a")] = n - 1 - i
    print(*shift)
