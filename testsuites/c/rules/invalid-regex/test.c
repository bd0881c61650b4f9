#include <regex.h>
#include <string.h>

void test(regex_t *regex, int flags, const char *name) {
    regcomp(regex, "f(x", REG_EXTENDED | REG_NOSUB); // $ c/invalid-regex
    regcomp(regex, "f(x", REG_NOSUB);
    regcomp(regex, "f\\(x", 0); // $ c/invalid-regex
    regcomp(regex, "f\\(x", flags);
    regcomp(regex, "[[:letter:]]", 0); // $ c/invalid-regex
    char buffer[100] = "^(";
    strcat(strcat(buffer, name), ")");
    regcomp(regex, buffer, REG_EXTENDED);
}
