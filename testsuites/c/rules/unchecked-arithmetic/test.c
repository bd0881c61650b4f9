#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static int number(void) { return atoi(getenv("N")); }

int test(int limit) {
  int a = number(), b = number(), c = number(), d = number();
  long wide;
  scanf("%ld", &wide);
  long product = a * 16L;
  int bytes = a * 16; // $ c/unchecked-arithmetic
  if (b < INT_MAX) bytes = b + 1;
  if (c <= INT_MAX / 16) bytes = c * 16; // $ c/unchecked-arithmetic
  if (d >= 0 && d <= limit) bytes = d * 16;
  product = wide - 1; // $ c/unchecked-arithmetic
  if (wide < LONG_MAX) wide++;
  return bytes;
}
