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
