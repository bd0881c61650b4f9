#include <stdlib.h>

int member_behind_a_macro(struct foreign *object) {
  int width;
  width = object->HIDDEN(width);
  return width;
}

int flag_records_the_jump(int flags) {
  int size;
  if (rand()) {
    flags |= 4;
    goto report;
  }
  size = rand();
report:
  if (rand())
    flags |= 8;
  if (flags & 4)
    return 0;
  return size;
}

int another_flag(int flags) {
  int size;
  if (rand()) {
    flags |= 2;
    goto report;
  }
  size = rand();
report:
  if (flags & 4)
    return 0;
  return size; // $ c/uninitialized-variable
}
