name: z-function
title: The Z function
statement: statement.md
task: {solution: solution.c}
matching: {alphabet: a-z, max_text: 200000}
layout: {cases: counted, case: "{text}"}
promises: {case_total: 10000, text_total: 200000}
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
