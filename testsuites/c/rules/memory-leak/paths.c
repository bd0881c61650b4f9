#include <stdio.h>
#include <stdlib.h>
#include <stdarg.h>

int step(void);

void jumps_past_free(void) {
  char *text = malloc(8); // $ c/memory-leak
  if (step() < 0)
    goto out;
  free(text);
out:
  step();
}

void continues_past_free(int n) {
  while (n--) {
    char *text = malloc(8); // $ c/memory-leak
    if (step() < 0)
      continue;
    free(text);
  }
}

static int *load(int *failed) {
  *failed = step();
  return *failed ? NULL : malloc(sizeof(int));
}

int told_by_status(void) {
  int failed;
  int *number = load(&failed);
  if (failed)
    return -1;
  free(number);
  return 0;
}

void same_buffer(const char *name) {
  char *buffer = malloc(4096);
  char *path = realpath(name, buffer);
  if (!path) {
    free(buffer);
    return;
  }
  free(path);
}

static void format(char **out, const char *pattern, ...) {
  va_list values;
  va_start(values, pattern);
  if (vasprintf(out, pattern, values) < 0)
    abort();
  va_end(values);
}

static char *label(int n) {
  char *text;
  format(&text, "%d", n);
  return text;
}

int through_outputs(FILE *in) {
  char *kept, *lost, *line = NULL;
  size_t size = 0;
  if (asprintf(&kept, "%d", 1) == -1)
    return -1;
  free(kept);
  format(&lost, "%d", 2); // $ c/memory-leak
  puts(lost);
  puts(label(3)); // $ c/memory-leak
  while (getline(&line, &size, in) > 0)
    puts(line);
  free(line);
  return 0;
}

static char *digest(char *buffer) {
  if (!buffer)
    buffer = malloc(33);
  return buffer;
}

void own_buffer(void) {
  char buffer[33];
  puts(digest(buffer));
}

int never_evaluated(void) { return __builtin_constant_p(malloc(1)) ? malloc(1) != NULL : 0; }

#define NEW(type) ({ (type *){malloc(sizeof(type))}; })

int *type_checked(void) {
  int *number = NEW(int);
  return number;
}

enum side { LEFT, RIGHT };

void impossible_default(enum side side) {
  char *text = malloc(8);
  switch (side) {
  case LEFT:
  case RIGHT:
    break;
  default:
    puts("cannot happen");
    return;
  }
  free(text);
}

int grown_then_lost(void) {
  char *text = malloc(8); // $ c/memory-leak
  if (step() > 8) {
    char *larger = realloc(text, 16); // $ MISSING: c/memory-leak
    if (!larger)
      abort();
    text = larger;
  }
  if (step() < 0)
    return -1;
  free(text);
  return 0;
}
