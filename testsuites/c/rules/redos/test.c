#include <pcre.h>
#include <pcre2.h>
#include <regex.h>

#define WORDS "^(\\w+\\s?)*$"
static const char *const patterns[] = {"^a+$", "^(a+)+$", 0}; // $ c/redos

static pcre *compile(const char *pattern) {
    const char *error;
    int offset;
    return pcre_compile(pattern, 0, &error, &offset, 0);
}

void test(int i, int *code, size_t *offset, regex_t *posix) {
    compile(patterns[i]);
    compile(WORDS); // $ c/redos
    compile("(b+)+");
    pcre2_compile((PCRE2_SPTR)"^(c|C)+$", PCRE2_ZERO_TERMINATED, 0, code, offset, 0);
    pcre2_compile((PCRE2_SPTR)"^(c|C)+$", PCRE2_ZERO_TERMINATED, PCRE2_CASELESS, code, offset, 0); // $ c/redos
    pcre2_compile("(d+)+", 5, PCRE2_ANCHORED | PCRE2_ENDANCHORED, code, offset, 0); // $ c/redos
    regcomp(posix, "^(a+)+$", REG_EXTENDED);
}
