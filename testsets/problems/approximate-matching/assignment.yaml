# List every position in DNA, from 0, where a pattern occurs with at most k letters changed.
# Modelled on BA1H, from Rosalind.
name: approximate-matching
extends: find
matching: {answer: all, alphabet: ACGT, mismatches: 5, max_pattern: 100, max_text: 20000}
layout:
  cases: single
  case: "{pattern}\n{text}\n{k}"
  found: "{positions}"
  missing: ""
  base: 0
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
