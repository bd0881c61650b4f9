#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

void local(int number) {
  printf(getenv("LABEL"), number); // $ c/user-supplied-format
  printf(getenv("LABEL")); // $ c/format-string-injection
}

void remote(int peer, int number) {
  char label[80];
  recv(peer, label, sizeof label, 0);
  printf(label, number); // $ c/format-string-injection
}
