#include <limits.h>
#include <stdint.h>

static int twice(int n) { return n * 2; } // $ c/integer-overflow

long flawed(void) {
  int days = 30, least = INT_MIN;
  int64_t greatest = INT64_MAX;
  greatest++; // $ c/integer-overflow
  least = -least; // $ c/integer-overflow
  return days * 86400 * 1000 + twice(INT_MAX); // $ c/integer-overflow
}

long safe(int bits) {
  int days = 30, greatest = INT_MAX;
  int64_t near = INT64_MAX - 1, top = bits == 64 ? INT64_MAX : 127;
  unsigned hash = UINT_MAX;
  if (greatest < INT_MAX) greatest++;
  near++;
  hash++;
  top = -top - 1;
  return days * 86400L * 1000;
}
