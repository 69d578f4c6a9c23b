# List every position of a pattern in a text, from 0 and joined by commas, or -1 for none.
# Modelled on a common course exercise on KMP.
name: kmp-exercise
extends: find
matching: {answer: all, max_pattern: 15000, max_text: 1000000}
layout:
  cases: single
  case: "{pattern}\n{text}"
  found: "{positions}"
  missing: "-1"
  separator: ","
  base: 0
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
