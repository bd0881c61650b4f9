#include <stdio.h>
#include <unistd.h>

void test(int fd, char *buffer) {
  unsigned count, all = -1;
  scanf("%u", &count);
  size_t length = read(fd, buffer, 8); // $ c/sign-change
  int signed_count = count; // $ c/sign-change
  if (count < 100) signed_count = count;
  ssize_t checked = read(fd, buffer, 8);
  if (checked >= 0) length = checked;
}
