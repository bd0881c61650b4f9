#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node { struct node *next; char *name; };
void release(void *block);
void show(const char *text);
void drop_name(struct node *node);
void reset_name(struct node *node);

void walk(struct node *head) {
  for (struct node *node = head; node; node = node->next) // $ c/use-after-free
    free(node);
}

void walk_safely(struct node *node) {
  while (node) {
    struct node *next = node->next;
    free(node);
    node = next;
  }
}

void across_files(char *text) {
  release(text);
  show(text); // $ c/use-after-free
}

void through_copy(struct node *node) {
  char *name = node->name;
  free(node->name);
  name[0] = 0; // $ c/use-after-free
}

void field_freed_by_callee(struct node *node) {
  drop_name(node);
  puts(node->name); // $ c/use-after-free
}

void field_reassigned(struct node *node) {
  free(node->name);
  node->name = strdup("new");
  puts(node->name);
  reset_name(node);
  puts(node->name);
}

void moved(char *text) {
  char *larger = realloc(text, 64);
  if (larger)
    text[0] = 0; // $ c/use-after-free
}

void not_moved(char *text) {
  char *larger = realloc(text, 64);
  if (larger == NULL) {
    text[0] = 0;
    return;
  }
  text = larger;
  text[0] = 0;
}

void correlated(char *text, int done) {
  if (done)
    free(text);
  if (!done)
    text[0] = 0;
}
