all:
	gcc pedra.c -o tp3.out
