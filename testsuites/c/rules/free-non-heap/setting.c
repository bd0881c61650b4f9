#include <stdlib.h>
#include <string.h>

extern const char *root;
extern int *pending;

void also_tested_in_a_loop(void) {
  char *path = "/etc/settings";
  if (root[0])
    path = strdup(root);
  while (rand())
    if (root[0])
      srand(1);
  if (root[0])
    free(path);
}

void waited_for(void) {
  char *path = "/etc/settings";
  if (!*pending)
    return;
  while (*pending)
    srand(1);
  free(path); // $ c/free-non-heap
}
