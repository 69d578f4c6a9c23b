CC = gcc

tp3: tp3.c
	$(CC) tp3.c -o tp3
