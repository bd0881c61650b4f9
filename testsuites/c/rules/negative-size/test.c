#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void test(char *to, char *from, int fd) {
  int a = atoi(getenv("A")), b = atoi(getenv("B"));
  if (a < 64) memcpy(to, from, a); // $ c/negative-size
  if (b >= 0 && b < 64) memcpy(to, from, b);
  ssize_t length = read(fd, from, 64);
  write(1, from, length); // $ c/negative-size
  if (length > 0) write(1, from, length);
}
