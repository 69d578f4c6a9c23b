# How many times does the pattern appear in a plain text, overlaps included?
format: 1
name: count
matching:
  cyclic: false
  reversible: false
  answer: count
