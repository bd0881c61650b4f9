#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node { struct node *next; char *name; };
void release(void *block) { if (block) free(block); }
void show(const char *text) { printf("%s", text); }
void drop_name(struct node *node) { free(node->name); }
void reset_name(struct node *node) { free(node->name); node->name = strdup(""); }
