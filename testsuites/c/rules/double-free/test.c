#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct counted { int users; };
void *pool_get(void);
void pool_put(void *block);
int step(void);
static void consume(char **slot) { free(*slot); }
static void unref(struct counted *c) { if (--c->users == 0) free(c); }

void twice(char *text) {
  if (step() < 0)
    free(text);
  free(text); // $ c/double-free
}

void by_address(char *text) {
  free(text);
  consume(&text); // $ c/double-free
}

void stream(FILE *file) {
  fclose(file);
  fclose(file); // $ c/double-free
}

void own_allocator(void) {
  void *block = pool_get();
  pool_put(block);
  pool_put(block); // $ c/double-free
}

void cleared(char *text) {
  if (step() < 0) {
    free(text);
    text = NULL;
    goto out;
  }
  step();
out:
  free(text);
}

void counted(struct counted *c) {
  unref(c);
  unref(c);
}

void covered(char *text) {
  int rc = step();
  if (rc == -1)
    free(text);
  if (rc < 0)
    return;
  free(text);
}

void other_library(char *text) {
  g_free(text);
  g_free(text); // $ c/double-free
}
