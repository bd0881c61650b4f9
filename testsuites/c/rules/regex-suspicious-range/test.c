#include <regex.h>

void test(regex_t *regex) {
    regcomp(regex, "^\\.[A-z]+$", REG_EXTENDED); // $ c/regex-suspicious-range
    regcomp(regex, "^\\.[A-Za-z]+$", REG_EXTENDED);
}
