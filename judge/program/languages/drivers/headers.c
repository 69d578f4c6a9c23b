/* What sites that ask for a function include by themselves. It is tried if a name is unknown. */
#ifdef __cplusplus
#include <bits/stdc++.h>
using namespace std;
#else
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif
