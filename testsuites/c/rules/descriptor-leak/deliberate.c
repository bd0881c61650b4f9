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

static int make(const char *name, int is_file) { return is_file ? open(name, O_RDONLY) : 0; }

int only_a_status(const char *name) { return make(name, 0) ? 1 : 2; }

void all_three(void) {
  for (int i = 0; i < 3; i++) {
    close(i);
    open("/dev/null", O_RDWR);
  }
}

int locked_until_exit(const char *name) {
  int fd = open(name, O_RDONLY);
  return fd < 0 || flock(fd, 2) < 0;
}
