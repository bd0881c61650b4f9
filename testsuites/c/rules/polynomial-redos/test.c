#include <pcre2.h>
#include <stdlib.h>
#include <sys/socket.h>

static pcre2_code *trailing, *guarded, *comma, *colon;

void start(int *error, size_t *offset) {
    trailing = pcre2_compile("\\s+$", PCRE2_ZERO_TERMINATED, 0, error, offset, 0); // $ c/polynomial-redos
    guarded = pcre2_compile("(?<!\\s)\\s++$", PCRE2_ZERO_TERMINATED, 0, error, offset, 0);
    comma = pcre2_compile("\\s*,", PCRE2_ZERO_TERMINATED, 0, error, offset, 0);
    colon = pcre2_compile("\\s*:", PCRE2_ZERO_TERMINATED, 0, error, offset, 0);
}

void serve(int client, size_t capacity, const char *trusted, pcre2_match_data *data) {
    char *body = malloc(capacity);
    ssize_t length = recv(client, body, capacity, 0);
    pcre2_match(trailing, (PCRE2_SPTR)body, length, 0, 0, data, 0);
    pcre2_match(guarded, (PCRE2_SPTR)body, length, 0, 0, data, 0);
    pcre2_match(comma, trusted, PCRE2_ZERO_TERMINATED, 0, 0, data, 0);

    char line[256];
    length = recv(client, line, sizeof line, 0);
    pcre2_match(colon, line, length, 0, 0, data, 0);
}
