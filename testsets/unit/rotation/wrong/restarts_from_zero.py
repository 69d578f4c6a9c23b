# After a mismatch its search starts again, and forgets the letters that still match.
for _ in range(int(input())):
    a = input()
    b = input()
    answer = -1
    if len(a) == len(b):
        k = 0
        for i, letter in enumerate(a + a):
            if b[k] != letter:
                k = 0
            if b[k] == letter:
                k += 1
            if k == len(b):
                answer = i - k + 1
                break
    print(answer)
