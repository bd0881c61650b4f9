#include <stdlib.h>

void unreadable_call(void) {
  char *block = malloc(8);
  enqueue(WITH_CONTEXT block);
}

void all_read(void) {
  char *block = malloc(8);
}
