#include <fcntl.h>
#include <unistd.h>

static int is_open(int descriptor) { return descriptor >= 0; }

int failure_is_tested_by_a_helper(const char *path) {
  int descriptor = open(path, O_RDONLY);
  if (!is_open(descriptor))
    return -1;
  return close(descriptor);
}

int lost_after_the_helper_passed_it(const char *path, int early) {
  int descriptor = open(path, O_RDONLY); // $ c/descriptor-leak
  if (!is_open(descriptor))
    return -1;
  if (early)
    return 0;
  return close(descriptor);
}

static int complain_if_bad(int descriptor) {
  if (descriptor >= 0)
    return 0;
  write(2, "bad\n", 4);
  return 1;
}

int failure_is_tested_by_a_longer_helper(const char *path) {
  int descriptor = open(path, O_RDONLY); // $ c/possible-leak
  if (complain_if_bad(descriptor))
    return -1;
  return close(descriptor);
}

void reopens_after_closing_all(int limit) {
  for (int descriptor = 0; descriptor < limit; descriptor++)
    close(descriptor);
  open("/dev/null", O_RDWR);
  dup(0);
}
