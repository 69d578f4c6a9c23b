# Decisions about single students. Every regrade applies them.
# The key is the id in grades.csv. Scores run from 0 to 100, whatever the --scale.
format: 1
students:
#  example-1:
#    adjust: -10                  # or score: 85
#    note: Handed in a day late.  # the student sees this
#  example-2:
#    folder: final                # grade only this folder of the submission
#    program:                     # any key of the assignment's `program`
#      build: make busca
#      run: ./busca -f {input} -s {strategy}
