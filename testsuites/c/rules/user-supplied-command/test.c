#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void escape(void) {
  char line[80];
  if (fgets(line, sizeof line, stdin) && line[0] == '!')
    system(line + 1); // $ c/user-supplied-command
}

void spliced(void) {
  char command[80];
  snprintf(command, sizeof command, "rm -r %s", getenv("SCRATCH"));
  system(command); // $ c/command-injection
}

void hook_with_argument(void) {
  char command[80];
  snprintf(command, sizeof command, "%s %s", getenv("HOOK"), "start");
  system(command); // $ c/user-supplied-command
}

void edit(void) { system(getenv("EDITOR")); }

int is_valid_name(const char *name);

void checked(void) {
  const char *name = getenv("TOOL");
  if (!is_valid_name(name))
    return;
  system(name);
}

void fixed(void) {
  const char *job = getenv("JOB");
  if (strcmp(job, "date") == 0)
    system(job);
}
