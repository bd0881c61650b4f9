/** The path by which existing queries import `c.dataflow.TaintTracking`. */

import c.dataflow.TaintTracking
