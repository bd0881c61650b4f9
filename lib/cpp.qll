/** Another name for the C library. */

import c
