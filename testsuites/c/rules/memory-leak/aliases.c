#include <stdlib.h>

struct holder { char *data; };

void freed_by_copy(int flag) {
  char *data = malloc(4), *copy;
  if (flag) copy = data; else copy = data;
  free(copy);
}

void freed_by_address(void) {
  struct holder holder, *alias = &holder;
  holder.data = malloc(4);
  free(alias->data);
}

void freed_other_holder(struct holder *other) {
  struct holder holder;
  holder.data = malloc(4); // $ c/memory-leak
  free(other->data);
}
