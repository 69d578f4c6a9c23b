# For each of many patterns, say whether it occurs in the text: YES or NO.
# Modelled on Finding Patterns, from the CSES problem set.
name: finding-patterns
extends: find
matching:
  answer: presence
  max_text: 100000
  max_pattern: 500000
  max_patterns: 500000
  max_total: 500000
layout:
  cases: single
  case: "{text}\n{pattern_count}\n{patterns}"
  found: "YES"
  missing: "NO"
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
