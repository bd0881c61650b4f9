#include <stdlib.h>

static void release(void *block) { free(block); }
static char *name(void) { static char text[8]; return text; }

void flawed(int large) {
  char small[16], *text = small;
  int number;
  if (large)
    text = malloc(64);
  free(text); // $ c/free-non-heap
  release(&number); // $ c/free-non-heap
  free(name()); // $ c/free-non-heap
}

void safe(int large) {
  char small[16], *text = small;
  if (large)
    text = malloc(64);
  if (text != small)
    free(text);
}
