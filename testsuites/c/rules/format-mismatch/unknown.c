#include <stdio.h>

void unknown_macro(int id) { printf("%d-%d", BOTH_HALVES(id)); }
