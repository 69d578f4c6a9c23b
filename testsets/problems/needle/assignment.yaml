# List every position of a needle in a haystack, from 0, one to a line. Empty lines do not count.
# Modelled on NHAY, from SPOJ.
name: needle
extends: find
matching: {answer: all, max_pattern: 10000, max_text: 100000}
layout:
  cases: until-end
  case: "{m}\n{pattern}\n{text}"
  found: "{positions}"
  missing: ""
  separator: "\n"
  base: 0
  compare: words
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
