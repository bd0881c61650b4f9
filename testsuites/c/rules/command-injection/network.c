#include <stdlib.h>

void expanded(void *words) {
  char files[80];
  recv(0, files, sizeof files, 0);
  wordexp(files, words, WRDE_NOCMD);
  wordexp(files, words, 0); // $ c/command-injection
}
