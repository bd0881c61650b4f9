/** The path by which existing queries import `java.dataflow.DataFlow`. */

import java.dataflow.DataFlow
