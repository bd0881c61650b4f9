#include <stddef.h>

struct box { char *content; };
extern char *shared;

void by_argument(char *), by_address(char **), by_member(struct box *), by_global(void);
void by_function_pointer(char *), with_flag(char *, int);
void with_length(char *, int), with_wrong_length(char *, int);
char *make_small(void), *allocate(size_t), *at_least_one(size_t);
void make_through(char **);
