#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int is_valid(int);

static int get(int *table, int i) { return table[i]; } // $ c/unchecked-index

void parsed(int *table, int size) {
  int i = atoi(getenv("SLOT")), j = atoi(getenv("SLOT")), k = atoi(getenv("SLOT"));
  int l = atoi(getenv("SLOT")), m = atoi(getenv("SLOT"));
  get(table, i);
  if (i < size) table[i] = 1; // $ c/unchecked-index
  if (j >= 0) table[j] = 1; // $ c/unchecked-index
  if (k >= 0 && k < size) table[k] = 1;
  if ((unsigned)l < 10) table[l] = 1;
  if (is_valid(m)) table[m] = 1;
}

void clamped(int *table) {
  int i;
  scanf("%d", &i);
  table[i & 7] = 1;
  if (i < 0) i = 0;
  if (i > 9) i = 9;
  table[i] = 1;
}

void received(int *table, int fd) {
  struct { int slot; } request;
  read(fd, &request.slot, sizeof request.slot);
  table[request.slot] = 1; // $ c/unchecked-index
}

void position(char *line) {
  int length;
  scanf("%9s%n", line, &length);
  line[length] = 0;
}

void trusted(int *table, const char *own) { table[atoi(own)] = 1; }
