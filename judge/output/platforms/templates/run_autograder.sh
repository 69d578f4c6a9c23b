#!/usr/bin/env bash
# Gradescope runs this in /autograder. Students cannot read source/, so its seed can be secret.
# If part of the assignment's points is graded by hand, add --gradescope-points and Pedra's part.
set -euo pipefail
PEDRA_HOME=$PWD/source/.installed sh source/pedra.sh check submission \
  --assignment source/assignment.yaml --gradescope results/results.json
