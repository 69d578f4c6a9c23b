# List every position in DNA, from 1, of a pattern in which a joker stands for any one letter.
# Modelled on a common course exercise on wildcards.
name: joker
extends: find
matching: {answer: all, alphabet: ACGTN, wildcard: "?", max_text: 100000, max_pattern: 40}
layout:
  cases: single
  case: "{text}\n{pattern}\n{wildcard}"
  found: "{positions}"
  separator: "\n"
  omit_missing: true
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
