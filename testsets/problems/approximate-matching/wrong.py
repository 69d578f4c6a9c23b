# Mistake: < instead of <=, so a match with exactly k mismatches is missed.
pattern, text, k = input(), input(), int(input())
starts = range(len(text) - len(pattern) + 1)
print(*(i for i in starts if sum(a != text[i + j] for j, a in enumerate(pattern)) < k))
