#include <stdarg.h>
#include <stdio.h>
#include <string.h>
char *source(void);
void sink(const char *);
int isSafe(const char *);
void show(const char *);
extern char *shared;
struct pair { char *a, *b; };
union either { char *a; char *b; };

void across_files(void) {
  void (*call)(const char *) = show;
  call(source());
  shared = source();
}

static void get(char **out) { *out = source(); }
static void fill(struct pair *p) { p->a = source(); }
static char *same(char *s) { return s; }

void calls(void) {
  char *s = "";
  struct pair p = {0};
  sink(s);
  get(&s);
  sink(s); // $ test/flow
  fill(&p);
  sink(p.a); // $ test/flow
  sink(p.b);
  p.a = "";
  sink(p.a);
  sink(same(source())); // $ test/flow
  sink(same(""));
}

void contents(void) {
  union either u;
  char *list[2], *s = "", **first = &s, **second = &s;
  struct pair p = {.b = source()};
  u.a = source();
  sink(u.b); // $ test/flow
  list[1] = source();
  sink(list[1]); // $ test/flow
  *first = source();
  sink(*second); // $ test/flow
  sink(p.b); // $ test/flow
  sink(p.a);
}

static void format(char *out, const char *form, ...) {
  va_list rest;
  va_start(rest, form);
  vsprintf(out, form, rest);
  va_end(rest);
}

void buffers(void) {
  char text[64] = "", other[64], *end = text + 2;
  sink(text);
  strcat(end, source());
  sink(text); // $ test/flow
  strcpy(text, "fixed");
  sink(text);
  format(other, "%s", source());
  sink(other); // $ test/flow
}

void checks(void) {
  char *s = source();
  if (isSafe(s))
    sink(s);
  sink(s); // $ test/flow
  if (!isSafe(s))
    s = "";
  sink(s);
}
