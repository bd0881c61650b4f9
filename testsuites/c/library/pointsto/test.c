#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

/* The last argument is the worked answer: the sites, or `must`, `may` or `no`. */
static void see(const void *value, const char *answer) {}
static void same(const void *a, const void *b, const char *answer) {}

int a, b, c;

struct pair { int *left, *right; };
struct node { int tag; struct pair pair; struct node *next; int *slots[2]; };
union word { int *number; void *any; };

static void set(int **place, int *value) { *place = value; }

static void addresses(int flag) {
  int *p = &a, *q = flag ? &b : &c, *r;
  see(p, "a");
  see(q + 0, "b c");
  p = &b;
  see(p, "b");
  set(&r, &c);
  see(r, "c");
}

static struct pair swapped(struct pair given) { return (struct pair){ given.right, given.left }; }

static void fields(void) {
  struct pair pair = { &a, &b }, copy = pair, bytes;
  see(copy.left, "a");
  see(swapped(pair).left, "b");
  memcpy(&bytes, &pair, sizeof pair);
  see(bytes.right, "b");

  struct node *node = malloc(sizeof *node);
  int **place = &node->pair.right;
  *place = &c;
  node->slots[1] = &a;
  see(node->pair.right, "c");
  see(node->pair.left, "");
  see(node->slots[0], "a");
  struct node *outer = (struct node *)((char *)&node->pair - offsetof(struct node, pair));
  see(outer, "call to malloc");
  same(place, &node->pair.left, "no");

  union word word;
  word.any = &b;
  see(word.number, "b");
}

static int *get_a(void) { return &a; }
static int *get_b(void) { return &b; }
static int *get_c(void) { return &c; }
static const struct { int *(*get)(void); int *(*other)(void); } table[] = { { get_a, get_c }, { get_b, get_c } };

static int *first(int count, ...) {
  va_list list;
  va_start(list, count);
  int *value = va_arg(list, int *);
  va_end(list);
  return value;
}

static int compare(const void *x, const void *y) {
  see(x, "an unknown object");
  return 0;
}

static void calls(int index) {
  see(table[index].get(), "a b");
  see((*table[index].other)(), "c");
  see(first(1, &b), "b");
  int numbers[2] = { 2, 1 };
  qsort(numbers, 2, sizeof(int), compare);
}

static void sure(int flag, struct pair *given, struct pair *other) {
  int *p = malloc(4), *q = p;
  struct pair *pair = malloc(sizeof *pair);
  if (flag) pair->left = p; else pair->left = q;
  given->left = &a;
  same(pair->left, p, "must");
  given->left = p;
  other->left = &a;
  same(given->left, p, "may");
  int **place = &pair->left;
  pair->left = p;
  *place = &a;
  same(pair->left, p, "may");
  for (int *last = 0; flag--; last = q) {
    q = malloc(4);
    same(q, last, "may");
  }
}

int main(int count, char **arguments) {
  struct pair pair;
  addresses(count);
  fields();
  calls(0);
  sure(count, &pair, &pair);
}
