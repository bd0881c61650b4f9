char *source(void);
void sink(const char *);

struct cell { char *text; struct cell *next; };

void through_copy_of_field(struct cell *cell) {
  struct cell *next = cell->next;
  next->text = source();
  sink(cell->next->text); // $ test/flow
  sink(cell->text);
}

static char *keep(char *text) { return text; }
static char *drop(char *text) { return ""; }

struct filter { char *(*apply)(char *); };
static const struct filter keeping = { keep }, dropping = { .apply = drop };

static char *harmless(const struct filter *filter, char *text) { return filter->apply(text); }

void tables(int flag, struct filter *given) {
  sink(keeping.apply(source())); // $ test/flow
  sink(dropping.apply(source()));
  sink(harmless(&dropping, source()));
  sink((flag ? &keeping : &dropping)->apply(source())); // $ test/flow
  sink(given->apply(source())); // $ test/flow

  struct filter first, second, third, *alias = &third;
  first.apply = keep;
  second.apply = drop;
  third.apply = drop;
  alias->apply = keep;
  sink(first.apply(source())); // $ test/flow
  sink(second.apply(source()));
  sink(third.apply(source())); // $ test/flow
}

struct copied { char *(*apply)(char *); };

void copies(void) {
  struct copied first = { keep }, second = { drop };
  second = first;
  sink(second.apply(source())); // $ test/flow
}

struct hook { char *(*apply)(char *); };
static struct hook hook = { drop };

void install(struct hook *any) { any->apply = keep; }

void hooks(void) { sink(hook.apply(source())); } // $ test/flow

void in_order(void) {
  char *(*apply)(char *) = keep;
  sink(apply(source())); // $ test/flow
  apply = &drop;
  sink((*apply)(source()));
}
