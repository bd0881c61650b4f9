#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(p) do { if (!(p)) die(); } while (0)
struct user { int id; };
static void die(void) { exit(1); }
int id_of(struct user *user);
int id_if(struct user *user, int wanted);

int after_test(struct user *user) {
  if (user == NULL)
    puts("none");
  return user->id; // $ c/null-dereference
}

int wrong_operator(struct user *user) { return !user && user->id; } // $ c/null-dereference

int across_files(void) {
  struct user *user = NULL;
  id_if(user, 0);
  return id_of(user); // $ c/null-dereference
}

int checked_in_macro(struct user *user) {
  REQUIRE(user);
  return user->id;
}

#define IS_NAMED(user) ((user) && (user)->id > 0)

int macro_allows_null(struct user *user) {
  if (IS_NAMED(user))
    puts("named");
  return user->id;
}

int never_returns(struct user *user) {
  if (!user)
    die();
  return user->id;
}

int only_measured(void) {
  struct user *user = NULL;
  return sizeof user->id + (long)&user->id;
}

struct user *find(void);

int one_path(int wanted) {
  struct user *user = NULL;
  if (wanted)
    user = find();
  return user->id; // $ c/null-dereference
}

int checked_too_late(int wanted) {
  struct user *user = find();
  if (wanted)
    user->id = 1; // $ c/null-dereference
  user->id++;
  if (!user)
    return -1;
  return 0;
}

int public_function(struct user *user) {
  if (user)
    user->id++;
  return user->id; // $ c/null-dereference
}

static int cautious_callback(struct user *user) {
  if (user)
    user->id++;
  return user->id;
}
int (*callback)(struct user *) = cautious_callback;

void report_fatal(const char *text);
static void complain(int level, const char *text) {
  puts(text);
  if (level > 2)
    exit(1);
}

int may_not_return(struct user *a, struct user *b, void (*on_error)(int), struct user *c) {
  if (!a)
    report_fatal("a");
  if (!b) {
    puts("sorry");
    complain(3, "b");
  }
  if (!c)
    on_error(3);
  return a->id + b->id + c->id;
}

int counted_errors(struct user *user, int errors) {
  if (!user)
    ++errors;
  if (errors)
    exit(1);
  return user->id;
}

int one_of_two(struct user *a, struct user *b) {
  struct user *chosen = NULL;
  if (a->id)
    chosen = a;
  else if (b->id)
    chosen = b;
  return chosen->id;
}

int *grown_first(int count, int room) {
  int *numbers = NULL;
  if (count + 1 > room)
    numbers = realloc(numbers, 64);
  numbers[0] = 1;
  return numbers;
}

static int refuses_null(struct user *user) {
  if (!user || user->id < 0)
    die();
  return 0;
}

int passes_null(void) { return refuses_null(NULL); }

struct errors { void (*error_exit)(int); int code; };
static void no_memory(struct errors *errors) { errors->code = 1, (*errors->error_exit)(1); }

int handler_in_field(struct errors *errors, struct user *user) {
  if (!user)
    no_memory(errors);
  return user->id;
}

int one_of_the_failures(struct user *user, int n) {
  if (user == NULL || n < 0) {
    user->id = -1; // $ c/null-dereference
    return -1;
  }
  return 0;
}

int calls_it(struct user *user) { return one_of_the_failures(user, 1); }

void undeclared_loop_macro(void) {
  struct user *owner = NULL, *each;
  EACH_USER(each, &owner->id) { puts("one"); } // $ c/null-dereference
}

int by_kind(int kind) {
  struct user *user = NULL;
  if (kind == 3)
    user = find();
  return user->id;
}

int clean_up_too_early(int n) {
  struct user *user = NULL;
  if (n > 9)
    goto out;
  user = find();
out:
  return user->id; // $ c/null-dereference
}

int embedded_interpreter(struct user *user) {
  if (!user)
    croak("no user");
  return user->id;
}
