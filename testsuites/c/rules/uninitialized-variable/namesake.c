#include "absent.h"

int shares_a_name_with_a_macro(int packed) {
  int high, low;
  high = high(packed);
  return high + low; // $ c/uninitialized-variable
}
