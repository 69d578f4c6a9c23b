name: bad-character
title: The bad-character table
statement: statement.md
task: {solution: solution.c}
matching: {alphabet: a-z, max_text: 1000}
layout: {cases: counted, case: "{text}"}
promises: {case_total: 10000, text_total: 100000}
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
