#include <fcntl.h>
#include <unistd.h>

int checked_first(const char *path) {
  if (access(path, W_OK) != 0)
    return -1;
  return open(path, O_WRONLY); // $ c/file-race
}

int other_file(const char *path, const char *log) {
  if (access(path, W_OK) != 0)
    return -1;
  return open(log, O_WRONLY);
}
