# Decisions about single students. Every regrade applies them.
# The key is the id in grades.csv.
format: 1
students:
#  example-1:
#    score: 8.5/10                # or 85/100; or a change, as in adjust: -10/100
#    note: Explained it in class. # the student sees this
#  example-2:
#    late: 0%                     # what lateness costs this student
#    folder: final                # grade only this folder of the submission
#    program:                     # any key of the assignment's `program`
#      build: make busca
#      run: ./busca -f {input} -s {strategy}
