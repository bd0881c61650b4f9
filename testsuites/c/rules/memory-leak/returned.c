#include <arpa/inet.h>
#include <stdlib.h>

const char *spelled(const void *address) { return inet_ntop(AF_INET, address, malloc(16), 16); }
