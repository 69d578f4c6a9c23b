# The table is made once, so letters of earlier cases stay in it.
last = [-1] * 26
for _ in range(int(input())):
    w = input()
    n = len(w)
    for i in range(n):
        last[ord(w[i]) - ord("a")] = i
    print(*last)
