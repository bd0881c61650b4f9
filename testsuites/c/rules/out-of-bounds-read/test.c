#include <stdio.h>
#include <string.h>
#include <unistd.h>

struct entry { const char *name; };
static const struct entry entries[] = {{"a"}, {"b"}, {0}};
static const int days[12] = {31};

int indexes(void) {
  int total = 0;
  for (int month = 0; month < 12; month++) total += days[month];
  for (int month = 1; month <= 12; month++) total += days[month]; // $ c/out-of-bounds-read
  for (unsigned i = 0; i < sizeof days; i++) total += days[i]; // $ c/out-of-bounds-read
  return total + "abc"[3] + "abc"[4]; // $ c/out-of-bounds-read
}

int characters(FILE *file) {
  static char classes[256];
  int first = getc(file), second = getc(file);
  if (first == EOF) return 0;
  if (classes[first]) return 1;
  return classes[second]; // $ c/out-of-bounds-read
}

void calls(int fd, char *out) {
  char text[8] = "abc";
  memcpy(out, text, 8);
  memcpy(out, text, 9); // $ c/out-of-bounds-read
  write(fd, "ok\n", 5); // $ c/out-of-bounds-read
  strcpy(out, text - 1); // $ c/out-of-bounds-read
}

static int count(const struct entry *entry) {
  int n = 0;
  for (; entry->name; entry++) n++;
  return n;
}

static int prefix(const char *text) {
  for (int i = 0; i < 100; i++) if (!text[i]) return i;
  return 100;
}

int sentinels(unsigned short slot) {
  for (int i = 0; i < 50; i++) if (!entries[i].name) break;
  for (int i = 0; i <= 12; i++) if (days[i] == 28) break; // $ c/out-of-bounds-read
  if (slot < 0xffff) return days[slot];
  return count(entries) + prefix("abc");
}

int flattened(void) {
  static int grid[2][3];
  return grid[0][5] + grid[0][6]; // $ c/out-of-bounds-read
}
