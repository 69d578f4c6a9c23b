# For each line of a file of patterns, print it and its positions, from 1, in a file of prose.
# Modelled on a course assignment in which the two files are named in the arguments.
name: prose
extends: find
matching: {answer: all, alphabet: text, max_text: 10000, max_pattern: 100, max_patterns: 20}
layout:
  cases: single
  files: {texto.txt: "{text}", padroes.txt: "{patterns}"}
  found: "{pattern} {positions}"
  missing: "{pattern}"
program: {args: [texto.txt, padroes.txt], output: stdout}
sample: {input: sample, output: sample.out}
