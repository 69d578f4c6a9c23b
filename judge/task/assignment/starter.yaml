@BUILTIN@
# Every key is optional. After a change, run:
#   pedra verify --assignment assignment.yaml
# sample: {input: sample.in, output: sample.out}   # the statement's; it checks the keys above
# limits: {time: 2s, memory: 256MiB}
# feedback: full            # what students see: full, counterexample or score
# For hidden tests, grade with a secret --seed. Keep it out of what students can read.
