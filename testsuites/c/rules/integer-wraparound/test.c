#include <limits.h>
#include <stddef.h>

static size_t last(size_t length) { return length - 1; } // $ c/integer-wraparound
static size_t checked(size_t length) { return length > 0 ? length - 1 : 0; }

void test(void) {
  unsigned greatest = UINT_MAX, left = 0;
  char letter = CHAR_MAX;
  unsigned sum = greatest + 1; // $ c/integer-wraparound
  char next = letter + 1; // $ c/integer-wraparound
  int wide = letter + 1;
  while (left--) {}
  last(0);
  checked(0);
}
