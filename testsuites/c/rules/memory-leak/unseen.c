#include <stdlib.h>

#define ASSERT_OR_FAIL(condition) do { if (!(condition)) return 1; } while (0)
#define TRY(condition) do { if (!(condition)) return 1; } while (0)

int asserted(int size) {
  char *block = malloc(8); // $ c/possible-leak
  ASSERT_OR_FAIL(size > 0);
  free(block);
  return 0;
}

int tried(int size) {
  char *block = malloc(8); // $ c/memory-leak
  TRY(size > 0);
  free(block);
  return 0;
}

int handed_over_in_another_configuration(void) {
  char *block = malloc(8); // $ c/possible-leak
#ifdef WITH_QUEUE
  enqueue(block);
#endif
  return 0;
}
