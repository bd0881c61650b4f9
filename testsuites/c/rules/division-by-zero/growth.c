// Each of these has more values than could be listed.
#include <stdio.h>

#define TEN(step, n) \
  step(n##0) step(n##1) step(n##2) step(n##3) step(n##4) \
  step(n##5) step(n##6) step(n##7) step(n##8) step(n##9)
#define MANY(step) TEN(step, 1) TEN(step, 2) TEN(step, 3) TEN(step, 4) TEN(step, 5) TEN(step, 6)
#define ADD(n) if (unknown()) sum += n * n * n;
#define CUT(n) if (number < n * n) unknown();

int unknown(void);

int sums(void) {
  int sum = 0;
  MANY(ADD)
  return 1 / sum; // $ c/division-by-zero
}

int cuts(void) {
  int number;
  scanf("%d", &number);
  MANY(CUT)
  return 1 / number; // $ MISSING: c/division-by-zero
}

int jumps(int skip) {
  int n = 1;
  if (skip) goto second;
first:
  n++;
second:
  n += 2;
  if (unknown()) goto first;
  return 1 / n;
}
