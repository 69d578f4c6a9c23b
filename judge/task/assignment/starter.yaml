
# Uncomment the lines that you need.
# sample: {input: sample.in, output: sample.out}   # the statement's sample, which checks the rules above
# feedback: score           # show students no counterexamples
# scoring: cases            # partial credit in a group that fails
# groups: {plain: 20}       # a new weight; 0 drops the group
# code: {languages: [c], forbidden: [strstr], penalty: 20%}
# rubric: {parts: {tests: 80, report: 20}}
# deadline: 2027-03-14 23:59 America/Sao_Paulo
# late: 10% per day         # without it, late work does not count

# Only pedra-server uses these:
# counts: best              # or last
# attempts: 5               # or 1 per day
# teams: true               # people in one team share their submissions

# After a change, run:
#   pedra verify
