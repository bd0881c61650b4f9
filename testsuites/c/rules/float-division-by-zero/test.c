#include <math.h>
#include <stdlib.h>

double test(void) {
  double a = atof(getenv("A")), b = atof(getenv("B")), total = 1.0 / 0.0;
  total += 100 / a; // $ c/float-division-by-zero
  if (a != 0) total += 100 / a;
  if (fabs(b) > 1e-6) total += 100 / b;
  return total;
}
