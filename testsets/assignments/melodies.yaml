# Is the tune in the song, in any key?
format: 1
extends: find
name: melodies
matching:
  alphabet: notes
  transposed: true
  ties: any
  max_pattern: 10000
  max_text: 100000
layout:
  cases: until 0 0
  case: "{n} {m}\n{text}\n{pattern}"
  base: 0
program:
  strategies: [1, 2, 3, 4]
