#include <string.h>
#include <unistd.h>

static void show(const char *text, int count) { write(1, text, count ? count : strlen(text)); }

void with_its_length(void) {
  char text[64];
  int count = read(0, text, sizeof text);
  if (count > 0)
    show(text, count);
}
