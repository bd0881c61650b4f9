/** The path by which existing queries import `c.controlflow.Guards`. */

import c.controlflow.Guards
