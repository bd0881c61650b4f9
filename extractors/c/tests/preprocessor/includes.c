#include "first/once.h"
#include <once.h>
#include <layered.h>
#define quoted(name) #name
#define header(name) quoted(name.h)
#include header(repeated)
#define angled <repeated.h>
#include angled
#if __has_include(<once.h>) && !__has_include("absent.h") && __has_include(angled)
found
#endif
#include <assert.h>
#include <inttypes.h>
#include <math.h>
assert(UINT64_C(1) > INT8_MAX); PRIx64
#define NDEBUG
#include <assert.h>
assert(0);
