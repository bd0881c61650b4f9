#include <stdlib.h>
#include <unistd.h>

int raw(int kind) {
  int *counts = malloc(40);
  return counts[kind]; // $ c/uninitialized-memory
}

int half_filled(void) {
  int values[10], sum = 0;
  for (int i = 0; i < 5; i++)
    values[i] = i;
  for (int i = 0; i < 10; i++)
    sum += values[i]; // $ c/uninitialized-memory
  return sum;
}

int filled(int fd) {
  int values[10], sum = 0;
  char bytes[4];
  for (int i = 0; i < 10; i++)
    values[i] = i;
  for (int i = 0; i < 10; i++)
    sum += values[i];
  read(fd, &bytes, 4);
  return sum + bytes[0];
}

static void put(int *cell) { __asm__("" : "=m"(*cell)); }

int stored_by_assembler(void) {
  int cells[2];
  put(cells);
  return cells[0];
}

#include <setjmp.h>
jmp_buf interrupted;
void work(void);

int after_a_long_jump(void) {
  int saved[2];
  if (setjmp(interrupted))
    return saved[0];
  saved[0] = 1;
  work();
  return 0;
}
