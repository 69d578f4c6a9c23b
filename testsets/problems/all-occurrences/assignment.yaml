# List every position of a pattern in a line of text, from 0. Both may hold spaces.
# Modelled on stringmatching, from Kattis.
name: all-occurrences
extends: find
matching: {answer: all, alphabet: text, max_pattern: 10000, max_text: 100000}
layout:
  cases: until-end
  case: "{pattern}\n{text}"
  found: "{positions}"
  missing: ""
  base: 0
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
