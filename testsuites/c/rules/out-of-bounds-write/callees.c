#include <stdlib.h>
#include <string.h>
#include "callees.h"

void by_argument(char *p) { p[4] = 0; } // $ c/out-of-bounds-write
void by_address(char **p) { (*p)[4] = 0; } // $ c/out-of-bounds-write
void by_member(struct box *box) { box->content[4] = 0; } // $ c/out-of-bounds-write
void by_function_pointer(char *p) { p[4] = 0; } // $ c/out-of-bounds-write
void by_global(void) { shared[4] = 0; } // $ c/out-of-bounds-write
void with_length(char *p, int n) { memset(p, 0, n); }
void with_wrong_length(char *p, int n) { for (int i = 0; i < n; i++) p[i] = 0; } // $ c/out-of-bounds-write
void with_flag(char *p, int large) { if (large) p[15] = 0; }

char *make_small(void) { return malloc(4); }
void make_through(char **out) { *out = malloc(4); }
char *at_least_one(size_t size) { return malloc(size ? size : 1); }

char *allocate(size_t size) {
  char *block = malloc(size);
  if (!block) abort();
  return block;
}
