#include <pcre2.h>

void test(int *code, size_t *offset) {
    pcre2_compile("\\((?:[^()]+|(?R))*\\)", PCRE2_ZERO_TERMINATED, 0, code, offset, 0); // $ c/regex-not-analysed
    pcre2_compile("\\([^()]*\\)", PCRE2_ZERO_TERMINATED, 0, code, offset, 0);
}
