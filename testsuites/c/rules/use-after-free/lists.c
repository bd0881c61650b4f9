#include <stdlib.h>

struct item { struct item *next, **link; int n; };
struct list { struct item *first; };

void unlinked(struct list *list) {
  struct item *item;
  while ((item = list->first) != NULL) {
    *item->link = item->next;
    free(item);
  }
}

int still_linked(struct list *list) {
  struct item *item = list->first;
  free(item);
  return list->first->n; // $ c/use-after-free
}

void undeclared_loop_macro(struct list *list) {
  struct item *item, *spare;
  EACH_ITEM(item, list, spare) {
    item->n = 0;
    free(item);
  }
}

int *either_allocator(int *old) {
  int *numbers;
  if (!old)
    numbers = malloc(8);
  else
    numbers = realloc(old, 8);
  if (!numbers && old)
    old[0] = 0;
  return numbers;
}
