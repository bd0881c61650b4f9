#include <stdlib.h>
#include <string.h>

struct point { int x, y; };
int step(void);
void get(int *out);
static int peek(int *p) { return *p; }

void skipped(void) {
  char *text;
  if (step() < 0)
    goto out;
  text = malloc(8);
out:
  free(text); // $ c/uninitialized-variable
}

int field(void) {
  struct point p;
  p.x = 1;
  return p.x + p.y; // $ c/uninitialized-variable
}

int by_callee(void) {
  int n;
  return peek(&n); // $ c/uninitialized-variable
}

int filled(void) {
  int n, m, *alias = &m;
  struct point p;
  get(&n);
  *alias = 1;
  memset(&p, 0, sizeof p);
  return n + m + p.y;
}

int correlated(int a, int count, int mode) {
  int x, y, z, sum = 0;
  if (a)
    x = step();
  if (count)
    y = step();
  if (mode != 4)
    z = step();
  if (a)
    sum = x;
  for (int i = 0; i < count; i++)
    sum += y;
  return mode & 1 ? z : sum;
}

int covered(void) {
  int x, rc = step();
  if (rc != -1)
    x = 1;
  if (rc < 0)
    return 0;
  return x;
}

int missing_header(int action) {
  int x;
  if (action == ACTION_READ)
    x = step();
  switch (action) {
  case ACTION_READ:
    return x;
  default:
    return 0;
  }
}

int sentinel(void) {
  void *map = (void *)-1;
  int size;
  if (step() < 0)
    goto out;
  size = step();
  map = malloc(size);
out:
  return map != (void *)-1 ? size : 0;
}
