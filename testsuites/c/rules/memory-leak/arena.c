#include <stdlib.h>

struct piece { struct piece *next; };
struct arena { struct piece *pieces; };

static void *take(struct arena *arena, size_t size) {
  if (!arena)
    return malloc(size);
  struct piece *piece = malloc(sizeof *piece + size);
  piece->next = arena->pieces;
  arena->pieces = piece;
  return piece + 1;
}

static char *text(struct arena *arena) { return arena ? take(arena, 8) : calloc(1, 8); }

void from_arena(struct arena *arena) { *text(arena) = 0; }

static char *collected(void) { return malloc(8); }

void first(void) { *collected() = 1; }
void second(void) { *collected() = 2; }
void third(void) { *collected() = 3; }
void fourth(void) { *collected() = 4; }
void fifth(void) { *collected() = 5; }
void sixth(void) { *collected() = 6; }
