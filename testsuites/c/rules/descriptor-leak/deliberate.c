#include <fcntl.h>
#include <unistd.h>

void new_input(void) {
  close(0);
  open("/dev/null", O_RDONLY);
}

void held_until_exit(const char *name) {
  int fd = open(name, O_RDONLY);
  (void)fd;
}
