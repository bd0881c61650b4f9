#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void finish(int fd) { close(fd); }

int on_error(const char *path, struct stat *info) {
  int fd = open(path, O_RDONLY); // $ c/descriptor-leak
  if (fd < 0 || fstat(fd, info) < 0)
    return -1;
  close(fd);
  return 0;
}

void stream(void) {
  FILE *file = fopen("log", "w"); // $ c/descriptor-leak
  if (file)
    fputs("text", file);
}

int closed_by_callee(const char *path) {
  int fd = open(path, O_RDONLY);
  if (fd == -1)
    return -1;
  finish(fd);
  return 0;
}

FILE *wrapped(const char *path) { return fdopen(open(path, O_RDONLY), "r"); }

int returned(const char *path) { return open(path, O_RDONLY); }
