#include <stdlib.h>
#include <string.h>

static char *name_of(const char *given, int *is_new) {
  *is_new = given != NULL;
  if (!given)
    return "none";
  return strdup(given);
}

void told_by_flag(const char *given) {
  int is_new;
  char *name = name_of(given, &is_new);
  if (is_new)
    free(name);
}
