#include <stdlib.h>
#include "callees.h"

char *shared;

void callers(void) {
  char small[4], big[16], *pointer = small;
  struct box box = {small};
  void (*indirect)(char *) = by_function_pointer;
  by_argument(small);
  by_address(&pointer);
  by_member(&box);
  indirect(small);
  shared = small;
  by_global();
  with_length(small, 4);
  with_length(big, 16);
  with_flag(small, 0);
  with_flag(big, 1);
  with_wrong_length(small, 16);
}

void results(void) {
  char *out;
  union { char *first, *second; } alias;
  make_small()[4] = 0; // $ c/out-of-bounds-write
  allocate(4)[3] = 0;
  allocate(4)[4] = 0; // $ c/out-of-bounds-write
  make_through(&out);
  out[4] = 0; // $ c/out-of-bounds-write
  alias.first = malloc(4);
  alias.second[4] = 0; // $ c/out-of-bounds-write
  at_least_one(100)[50] = 0;
}
