#include <stdio.h>
#include "config.h"
#ifdef WIDE_OFFSETS
typedef unsigned long offset;
#else
typedef unsigned offset;
#endif
typedef unsigned tally;

void read_and_show(offset place, tally count) {
  scanf("%lx", &place);
  printf("%lx", place);
  printf("%s", place); // $ c/format-mismatch
  printf("%lx", count); // $ c/format-mismatch
}
