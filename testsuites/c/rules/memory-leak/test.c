#include <stdlib.h>
#include <string.h>

struct box { char *text; };
int step(void);
void unknown(char *text);
char *make(void);
void look(const char *text);
void keep(struct box *box, char *text);
static void drop(char **text) { free(*text); }

int early_return(void) {
  char *text = make(); // $ c/memory-leak
  if (step() < 0)
    return -1;
  free(text);
  return 0;
}

void only_looked_at(void) {
  char *text = strdup("a"); // $ c/memory-leak
  look(text);
}

int careless_realloc(void) {
  char *text = malloc(8);
  text = realloc(text, 64); // $ c/memory-leak
  if (!text)
    return -1;
  free(text);
  return 0;
}

int careful_realloc(void) {
  char *text = malloc(8), *larger = realloc(text, 64);
  if (!larger) {
    free(text);
    return -1;
  }
  free(larger);
  return 0;
}

int clean_up(void) {
  char *a = malloc(8), *b = NULL;
  if (!a)
    return -1;
  if (step() < 0)
    goto out;
  b = malloc(8);
out:
  free(a);
  free(b);
  return 0;
}

void handed_over(struct box *box) {
  __attribute__((cleanup(drop))) char *scoped = make();
  box->text = make();
  keep(box, make());
  unknown(make());
}
