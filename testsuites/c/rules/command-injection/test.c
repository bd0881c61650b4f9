#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void run(const char *command);

int main(int argc, char **argv) {
  char command[80];
  snprintf(command, sizeof command, "gzip %s", argv[1]);
  run(command);
  char listing[80] = "ls ";
  strncat(listing, getenv("FOLDER"), 70);
  execl("/bin/sh", "sh", "-c", listing, NULL); // $ c/command-injection
  execl("/bin/sh", "sh", "-c", getenv("JOB"), NULL);
  execl("/bin/gzip", "gzip", "--", argv[1], NULL);
  snprintf(command, sizeof command, "sleep %d", atoi(argv[2]));
  system(command);
  char *job = argv[3];
  if (strcmp(job, "date") == 0)
    system(job);
  execvp(argv[1], argv + 1);
}
