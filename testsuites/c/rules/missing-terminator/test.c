#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void show(const char *text) { printf("%s\n", text); }

void input(int fd) {
  char a[8], b[8], c[8] = "", d[8];
  read(fd, a, sizeof a);
  puts(a); // $ c/missing-terminator
  ssize_t length = read(fd, b, sizeof b - 1);
  if (length < 0) return;
  b[length] = 0;
  puts(b);
  read(fd, c, sizeof c - 1);
  puts(c);
  readlink("link", d, sizeof d - 1);
  printf("%.*s", 3, d);
  show(d); // $ c/missing-terminator
}

void copies(const char *text, char *line) {
  char a[4], b[4], c[4], d[64], e[4], f[4];
  strncpy(a, "long text", sizeof a);
  puts(a); // $ c/missing-terminator
  strncpy(b, "abc", sizeof b);
  puts(b);
  strncpy(c, "long text", sizeof c);
  c[3] = 0;
  puts(c);
  memcpy(d, text, strlen(text));
  puts(d); // $ c/missing-terminator
  memset(e, '-', sizeof e);
  puts(e); // $ c/missing-terminator
  strncpy(f, text, sizeof f);
  puts(f); // $ c/missing-terminator
}
