#include <stdlib.h>
#include <string.h>

struct point { long x, y; };
struct named { char *name; };
struct open { int length; char text[100]; };

void strings(const char *text, struct named *named) {
  char *a = malloc(strlen(text)); // $ c/undersized-allocation
  strcpy(a, text);
  char *b = malloc(strlen(text) + 1);
  strcpy(b, text);
  size_t length = strlen(named->name);
  char *c = malloc(length); // $ c/undersized-allocation
  strcpy(c, named->name);
  char *d = malloc(length); // $ c/undersized-allocation
  memcpy(d, text, length);
  d[length] = 0;
  char *e = malloc(length);
  memcpy(e, text, length);
}

void elements(int n) {
  int *a = malloc(n); // $ c/undersized-allocation
  for (int i = 0; i < n; i++) a[i] = 0;
  int *b = malloc(n * sizeof *b); // $ c/undersized-allocation
  for (int i = 0; i <= n; i++) b[i] = 0;
  int *c = calloc(n + 1, sizeof *c);
  for (int i = 0; i <= n; i++) c[i] = 0;
  int *d = malloc(n * sizeof *d);
  d[n - 1] = 0;
}

void types(int n) {
  struct point *a = malloc(sizeof a); // $ c/undersized-allocation
  struct point *b = malloc(sizeof *b);
  struct point *c = malloc(n * sizeof(struct point *)); // $ c/undersized-allocation
  struct point **d = malloc(n * sizeof(struct point *));
  struct open *e = malloc(20);
}
