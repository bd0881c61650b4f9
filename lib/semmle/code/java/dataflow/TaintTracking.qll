/** The path by which existing queries import `java.dataflow.TaintTracking`. */

import java.dataflow.TaintTracking
