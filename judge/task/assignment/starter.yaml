feedback: full              # what students see: full, counterexample or score

# Uncomment the lines that you need.
# sample: {input: sample.in, output: sample.out}   # the statement's sample, which checks the rules above
# scoring: cases            # partial credit in a group that fails
# groups: {plain: 20}       # a new weight; 0 drops the group
# code: {languages: [c], forbidden: [strstr], penalty: 20%}
# rubric: {parts: {tests: 80, report: 20}}

# Only pedra-server uses these:
# deadline: 2027-03-14 23:59 America/Sao_Paulo
# late: 10% per day         # without it, late work does not count
# counts: best              # or last
# teams: true               # people in one team share their submissions

# For hidden tests, grade with a secret --seed. Keep it out of what students can read.
# After a change, run:
#   pedra verify --assignment assignment.yaml
