#include <stdlib.h>
#include <unistd.h>

int unknown(void);
static int table[4];

void constants(void) {
  int local[4], grid[2][3];
  local[3] = 0;
  local[4] = 0; // $ c/out-of-bounds-write
  local[-1] = 0; // $ c/out-of-bounds-write
  table[4] = 0; // $ c/out-of-bounds-write
  *(local + 4) = 0; // $ c/out-of-bounds-write
  grid[unknown()][2] = 0;
  grid[unknown()][3] = 0; // $ c/out-of-bounds-write
  int *end = &local[4];
  end[-1] = 0;
  *end = 0; // $ c/out-of-bounds-write
}

void loops(int n) {
  int a[10], i;
  for (i = 0; i < 10; i++) a[i] = 0;
  a[i] = 0; // $ c/out-of-bounds-write
  for (i = 0; i <= 10; i++) a[i] = 0; // $ c/out-of-bounds-write
  for (i = 10; i > 0; i--) a[i] = 0; // $ c/out-of-bounds-write
  for (i = 10; i > 0; i--) a[i - 1] = 0;
  for (i = 0; i < 12; i += 4) a[i + 1] = 0;
  for (i = 0; i < 20; i++) if (i < 10) a[i] = 0;
  for (i = 0; i < n; i++) a[i] = 0;
  for (int *p = a; p < a + 10; p++) *p = 0;
  for (int *p = a; p <= a + 10; p++) *p = 0; // $ c/out-of-bounds-write
  for (i = 0; i < 10; i++)
    for (int j = 0; j < 10 - i; j++) a[i + j] = 0;
}

void search(void) {
  int i;
  for (i = 0; i < 4; i++) if (!table[i]) break;
  if (i == 4) return;
  table[i] = 1;
}

void checks(int i, int j, unsigned k) {
  if (i >= 0 && i <= 4) table[i] = 0; // $ c/out-of-bounds-write
  if (j >= 0 && j < 4) table[j] = 0;
  if (k > 4) return;
  table[k] = 0; // $ c/out-of-bounds-write
}

void heap(void) {
  int length = 3, variable[length];
  int *block = calloc(3, sizeof *block);
  if (!block) return;
  block[2] = variable[2] = 0;
  block[3] = 0; // $ c/out-of-bounds-write
  variable[3] = 0; // $ c/out-of-bounds-write
}

void counted(int fd) {
  char text[8];
  ssize_t n = read(fd, text, sizeof text);
  if (n > 0) text[n] = 0; // $ c/out-of-bounds-write
  n = read(fd, text, sizeof text - 1);
  if (n >= 0) text[n] = 0;
  n = read(fd, text, sizeof text - 1);
  text[n] = 0; // $ c/out-of-bounds-write
}

struct packet { char tag[4]; int length; char body[1]; };

void members(struct packet *packet) {
  packet->tag[4] = 0; // $ c/out-of-bounds-write
  packet->body[9] = 0;
}

void correlated(int large) {
  char small[4], big[64], *buffer = small;
  int last = 3;
  if (large) { buffer = big; last = 63; }
  buffer[last] = 0;
  if (large) buffer[63] = 0;
}
