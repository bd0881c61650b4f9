/** The path by which existing queries import `c.dataflow.DataFlow`. */

import c.dataflow.DataFlow
