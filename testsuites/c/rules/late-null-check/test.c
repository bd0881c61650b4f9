#include <stdlib.h>

int late(int *p) {
  int first = *p;
  if (p == NULL) // $ c/late-null-check
    return 0;
  return first;
}

int early(int *p) {
  if (p == NULL)
    return 0;
  return *p;
}
