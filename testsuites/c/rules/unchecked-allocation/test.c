#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void *try_get(void) { return malloc(8); }
static void *must_get(void) {
  void *block = malloc(8);
  if (!block)
    exit(1);
  return block;
}

void flawed(void) {
  char *text = try_get();
  FILE *file = fopen("log", "r");
  text[0] = 0; // $ c/unchecked-allocation
  text[1] = 0;
  fclose(file); // $ c/unchecked-allocation
}

void safe(void) {
  char *text = must_get(), *other;
  text[0] = 0;
  if ((other = malloc(8)) != NULL)
    other[0] = 0;
}
