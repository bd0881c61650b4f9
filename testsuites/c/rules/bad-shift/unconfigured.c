#include "config.h"
#ifdef WIDE_OFFSETS
typedef unsigned long offset;
#else
typedef unsigned offset;
#endif
typedef unsigned tally;

unsigned upper_half(offset place) { return (place & ~7) >> 32; }

unsigned beyond_any_width(offset place) { return place >> 64; } // $ c/bad-shift

unsigned always_narrow(tally count) { return count >> 32; } // $ c/bad-shift
