#include <stdio.h>
#include <unistd.h>

char *basename(char *path);

void serve(int client) {
  char request[64], path[96];
  read(client, request, sizeof request);
  sprintf(path, "/srv/%s", request);
  fopen(path, "r"); // $ c/path-injection
  sprintf(path, "/srv/%s", basename(request));
  fopen(path, "r");
}
