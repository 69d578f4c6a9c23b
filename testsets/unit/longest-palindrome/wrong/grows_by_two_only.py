# It tries to beat its best palindrome by two letters, and never by one.
for _ in range(int(input())):
    w = input()
    start, length = 0, 1
    for end in range(2, len(w) + 1):
        piece = w[max(end - length - 2, 0) : end]
        if len(piece) > length and piece == piece[::-1]:
            start, length = end - len(piece), len(piece)
    print(start, length)
