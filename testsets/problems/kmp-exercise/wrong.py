# Mistake: when there is no match it prints an empty line instead of -1.
pattern, text = input(), input()
print(",".join(str(i) for i in range(len(text)) if text.startswith(pattern, i)))
