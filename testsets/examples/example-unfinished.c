/* An example submission, written for Pedra. It does not compile. */
#include <stdio.h>

int main(int argc, char **argv) {
  FILE *entrada = fopen(argv[1], "r");
  fscanf(entrada, "%d", &casos);
}
