#include <alloca.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

void sizes(const void *source, const char *text, FILE *file) {
  char bytes[8];
  int numbers[4];
  memcpy(bytes, source, 8);
  memcpy(bytes, source, 9); // $ c/out-of-bounds-write
  memcpy(bytes + 1, source, 8); // $ c/out-of-bounds-write
  memset(bytes - 1, 0, 2); // $ c/out-of-bounds-write
  memset(alloca(4), 0, 5); // $ c/out-of-bounds-write
  fread(numbers, sizeof(int), 4, file);
  fread(numbers, sizeof(int), 5, file); // $ c/out-of-bounds-write
  snprintf(bytes, 16, "%s", text); // $ c/out-of-bounds-write
  fscanf(file, "%7s", bytes);
  fscanf(file, "%8s", bytes); // $ c/out-of-bounds-write
  fscanf(file, "%s", bytes); // $ c/out-of-bounds-write
  strncat(bytes, text, sizeof bytes); // $ c/out-of-bounds-write
}

void checked(const char *source, size_t loose, size_t exact) {
  char bytes[8];
  if (loose <= 16) memcpy(bytes, source, loose); // $ c/out-of-bounds-write
  if (exact <= sizeof bytes) memcpy(bytes, source, exact);
}

void strings(void) {
  char word[6], filled[20];
  wchar_t wide[4];
  strcpy(word, "hello");
  strcpy(word, "hello!"); // $ c/out-of-bounds-write
  strcpy(word, "abc");
  strcat(word, "de");
  strcat(word, "f"); // $ c/out-of-bounds-write
  wcscpy(wide, L"abc");
  wcscpy(wide, L"abcd"); // $ c/out-of-bounds-write
  memset(filled, 'x', 19);
  filled[19] = 0;
  strcpy(word, filled); // $ c/out-of-bounds-write
  filled[5] = 0;
  strcpy(word, filled);
}

void formats(int unknown) {
  char out[6];
  sprintf(out, "%d%%", 1234);
  sprintf(out, "%d%%", 12345); // $ c/out-of-bounds-write
  sprintf(out, "a%s", "bcdef"); // $ c/out-of-bounds-write
  sprintf(out, "a%.4s", "bcdef");
  sprintf(out, "%06d", unknown); // $ c/out-of-bounds-write
  sprintf(out, "%d", unknown);
}

int main(int argc, char **argv) {
  char name[16], line[64];
  const char *home = getenv("HOME"), *user = getenv("USER");
  strcpy(name, argv[1]); // $ c/out-of-bounds-write
  if (home) sprintf(name, "%s/.rc", home); // $ c/out-of-bounds-write
  if (user && strlen(user) < sizeof name) strcpy(name, user);
  if (fgets(line, sizeof line, stdin)) strcpy(name, line); // $ c/out-of-bounds-write
  if (fgets(line, sizeof name, stdin)) strcpy(name, line);
  return 0;
}
