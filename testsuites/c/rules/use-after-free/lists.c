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
