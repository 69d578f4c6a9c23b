# Say whether a tune occurs in a song, in any key: S or N.
# Modelled on beecrowd 1127.
name: melodies-judge
extends: melodies
matching: {answer: presence}
layout: {found: "S"}
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
