#include <stdlib.h>

struct link { char *data; struct link *next; };

void refilled_through_copy(struct link *list) {
  struct link *next = list->next;
  free(list->next->data);
  next->data = malloc(4);
  free(list->next->data);
}

void cleared_through_field(struct link *list) {
  struct link *fresh = calloc(1, sizeof *fresh);
  if (!fresh) return;
  list->next = fresh;
  fresh->data = malloc(4);
  free(fresh->data);
  list->next->data = NULL;
  free(fresh->data);
}

void another_link_refilled(struct link *list) {
  struct link *next = list->next;
  free(list->data);
  next->data = malloc(4);
  free(list->data); // $ c/double-free
}

void freed_under_two_names(struct link *list) {
  char *data = malloc(4);
  list->data = data;
  free(list->data);
  free(data); // $ c/double-free
}
