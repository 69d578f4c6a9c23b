# Feedback on every push. Students can edit this repository, so it is not the grade.
name: Pedra
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Check the program
        env:
          PEDRA_SOURCE: ${{ vars.PEDRA_SOURCE }}
        run: sh pedra.sh check . --assignment assignment.yaml
