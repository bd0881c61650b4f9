#include <stdlib.h>

void edit(void) { system(getenv("EDITOR")); }

int is_valid_name(const char *name);

void checked(void) {
  const char *name = getenv("TOOL");
  if (!is_valid_name(name))
    return;
  system(name);
}

void expanded(void *words) {
  wordexp(getenv("FILES"), words, WRDE_NOCMD);
  wordexp(getenv("FILES"), words, 0); // $ c/command-injection
}
