#include <stdarg.h>

struct point { int x, y; };
int (*hook)(int);

int run(struct point *p, char c, ...) {
  int grid[3] = { [1 ... 2] = 7 }, sized[c];
  struct point origin = { .y = 1 };
  va_list rest;
  for (int i = 0; i < 3; i++) {
    if (!p || p->x >= grid[i]) continue;
    origin.x += (short)c;
  }
  switch (c) {
  case 'a':
    c = hook(sizeof *p);
    break;
  default:
    goto out;
  }
  while (c--) p = c ? &origin : p + 1;
out:
  return ({ run(0, va_arg(rest, int)); });
}
