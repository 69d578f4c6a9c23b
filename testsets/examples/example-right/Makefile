tp3: main.c search.c search.h
	gcc -Wall -O2 main.c search.c -o tp3
