# A task made of your own programs. This example has a text, a pattern, and intervals of the text.
# For each interval, print where a match inside it starts, or 0.
# After a change, run:
#   pedra verify --assignment assignment.yaml
format: 1
name: interval-queries
task:
  generator: gen.py     # run as `gen.py SEED SIZE GROUP`; prints one input
  solution: right.py    # called as the students' programs are
  checker: check.py     # without one, outputs are compared word by word
program: {args: [], input: stdin, output: stdout}
groups:
  small: {weight: 40, tests: 20}
  large: {weight: 60, tests: 5}
