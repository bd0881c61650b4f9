#include <string.h>
struct user { int id; };
int id_of(struct user *user) { return user->id; }
int id_if(struct user *user, int wanted) { return wanted ? user->id : 0; }
