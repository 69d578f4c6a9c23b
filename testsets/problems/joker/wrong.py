# Mistake: only the letters are checked, so jokers at the pattern's end may hang over the text's.
text, pattern, joker = input(), input(), input()
for i in range(len(text)):
    if all(letter == joker or text.startswith(letter, i + j) for j, letter in enumerate(pattern)):
        print(i + 1)
