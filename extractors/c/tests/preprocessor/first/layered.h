outer
#include_next <layered.h>
