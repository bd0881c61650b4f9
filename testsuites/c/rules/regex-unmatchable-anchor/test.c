#include <regex.h>

void test(regex_t *regex) {
    regcomp(regex, "x^2", REG_EXTENDED); // $ c/regex-unmatchable-anchor
    regcomp(regex, "x^2", 0);
    regcomp(regex, "a\n^b", REG_EXTENDED | REG_NEWLINE);
}
