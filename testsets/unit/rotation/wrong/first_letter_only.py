# It tries only the first place where A has B's first letter.
for _ in range(int(input())):
    a = input()
    b = input()
    k = a.find(b[0])
    print(k if k >= 0 and a[k:] + a[:k] == b else -1)
