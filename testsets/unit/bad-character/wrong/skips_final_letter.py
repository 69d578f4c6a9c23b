# It leaves out the final position, as Horspool's table does.
for _ in range(int(input())):
    w = input()
    n = len(w)
    last = [-1] * 26
    for i in range(n - 1):
        last[ord(w[i]) - ord("a")] = i
    print(*last)
