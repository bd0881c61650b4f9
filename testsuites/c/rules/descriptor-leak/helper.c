#include <fcntl.h>
#include <unistd.h>

static int is_open(int descriptor) { return descriptor >= 0; }

int failure_is_tested_by_a_helper(const char *path) {
  int descriptor = open(path, O_RDONLY); // $ SPURIOUS: c/descriptor-leak
  if (!is_open(descriptor))
    return -1;
  return close(descriptor);
}
