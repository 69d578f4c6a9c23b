# Say where a tune occurs in a song, in any key: S and any true position from 0, or N.
# A course's form of beecrowd 1127, run as `./tp3 entrada.txt STRATEGY` with strategies 1 to 4.
name: melodies-course
extends: melodies
sample: {input: sample.in, output: sample.out}
