#include <stdlib.h>
void use(int *p);
void get(int **out);
void drop(int **p);
static void die(void) { exit(1); }
static int fail(void) { die(); return 0; }

void guards(int *p, int *q) {
  if (__builtin_expect(!!(p != NULL && !q), 1))
    use(p);
  if (q == NULL)
    fail();
  use(q);
}

int jumps(int n) {
  int x;
  switch (n) {
  case 1: x = 1;
  case 2: break;
  default: goto out;
  }
  do { x = ({ n ?: 2; }); } while (0);
out:
  return x + sizeof(n++);
}

void cleanup(int n) {
  {
    __attribute__((cleanup(drop))) int *p = 0;
    if (n)
      goto done;
    get(&p);
  }
done:
  return;
}
