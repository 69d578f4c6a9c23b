name: rotation
title: Is it a rotation?
statement: statement.md
task: {solution: solution.c}
matching: {alphabet: a-z, max_text: 1000000, max_pattern: 1000000}
layout: {cases: counted, case: "{text}\n{pattern}"}
promises: {case_total: 10000, text_total: 1000000, pattern_total: 1000000}
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
