#include <stdlib.h>

#define STOP_IF_BAD(value) do { int seen = (value); if (seen < 0) return seen; } while (0)

int step(void);

int tested_through_a_copy(char *block) {
  int status = step();
  if (status < 0)
    free(block);
  STOP_IF_BAD(status);
  free(block);
  return 0;
}

int failure_is_negative(char *block) {
  int status = step();
  if (status != 0)
    free(block);
  if (status < 0)
    return status;
  free(block);
  return 0;
}

int may_be_positive(char *block) {
  int status = step();
  if (status != 0)
    free(block);
  if (status < 0)
    return status;
  free(block); // $ c/double-free
  return status > 0 ? 1 : 0;
}

struct link { struct link *next, *previous; };

static void unlink_and_free(struct link *link) {
  link->previous->next = link->next;
  free(link);
}

void drain(struct link *head) {
  while (head->next != head) {
    struct link *first = head->next;
    unlink_and_free(first);
  }
}
