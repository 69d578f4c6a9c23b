# Mistake: str.count skips overlaps, so it finds aa in aaa once.
text = input()
print(text.count(input()))
